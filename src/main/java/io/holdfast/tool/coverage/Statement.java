package io.holdfast.tool.coverage;

import java.util.List;
import java.util.Map;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * A run of instructions that weaving has put into a method, and that could as well stand in a method of its own. It is
 * entered only at its start and left only at its end, and it takes nothing from the operand stack.
 *
 * @param steps its instructions, and the labels that its jumps lead to
 * @param inputs the steps that load a variable of the method, each with the type that its user demands
 * @param result of the value that it leaves on the stack, or void
 */
record Statement(List<AbstractInsnNode> steps, Map<VarInsnNode, Type> inputs, Type result) {}
