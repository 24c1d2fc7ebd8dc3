package io.holdfast.tool.weave;

import io.holdfast.tool.ToolException;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.Hierarchy;
import io.holdfast.tool.rewrite.Aspects;
import io.holdfast.tool.rewrite.Failures;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.aspectj.apache.bcel.Constants;
import org.aspectj.apache.bcel.classfile.JavaClass;
import org.aspectj.apache.bcel.generic.Instruction;
import org.aspectj.apache.bcel.generic.InstructionHandle;
import org.aspectj.apache.bcel.generic.InstructionList;
import org.aspectj.weaver.ResolvedType;
import org.aspectj.weaver.WeaverStateInfo;
import org.aspectj.weaver.bcel.BcelObjectType;
import org.aspectj.weaver.bcel.BcelWeaver;
import org.aspectj.weaver.bcel.LazyClassGen;
import org.aspectj.weaver.bcel.LazyMethodGen;
import org.aspectj.weaver.bcel.UnwovenClassFile;
import org.jspecify.annotations.Nullable;

/**
 * Runs the weaving part of ajc, in this JVM and in memory. It takes the steps of {@code ajc -inpath} one class at a
 * time, so that a crash can be put down to its class, and it stops before ajc would compute stack maps.
 */
final class Ajc {
    /**
     * What ajc has made of an erased class. It has no stack maps.
     *
     * @param state where ajc keeps the class from before weaving
     */
    record Result(JavaClass advised, List<ClassFile> closures, WeaverStateInfo state) {
        /**
         * Stores the compiler's class in the finished one, as ajc would, so that the weaver or ajc can start over from
         * it.
         */
        byte[] embed(ClassFile compiled, byte[] finished) {
            state.setUnwovenClassFileData(compiled.bytes());
            return state.replaceKeyWithDiff(finished);
        }
    }

    /** ajc keeps caches in static fields, and a parallel build runs several modules in one JVM. */
    private static final Object ONE_AT_A_TIME = new Object();

    /** Bytes of code. The JVM allows 65,535, and the length of a switch is not final until the method is written. */
    private static final int FAR_TOO_LONG = 80_000;

    private final AjcMessages messages = new AjcMessages();
    private final Hierarchy hierarchy;
    private final ErasedWorld world;
    private final BcelWeaver weaver;
    private final Map<String, UnwovenClassFile> given = new LinkedHashMap<>();
    private final Map<String, ToolException> failures = new HashMap<>();

    private Ajc(Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
        this.world = new ErasedWorld(hierarchy, messages);
        this.weaver = new BcelWeaver(world);
    }

    /** Declares the aspects' parents and annotations on the classes, and then lets the caller weave each. */
    static void run(List<ClassFile> classes, Hierarchy hierarchy, Consumer<Ajc> weaving) {
        synchronized (ONE_AT_A_TIME) {
            AjcStatics.during(() -> {
                Ajc ajc = new Ajc(hierarchy);
                ajc.prepare(classes);
                weaving.accept(ajc);
            });
        }
    }

    /** Gives null if no aspect has anything to add to the class. */
    @Nullable
    Result weave(ClassFile file, Consumer<Misuse> misuses) {
        ToolException failure = failures.get(file.name());
        if (failure != null) {
            throw failure;
        }
        return messages.during(file, misuses, () -> Optional.ofNullable(weave(file)))
                .orElse(null);
    }

    private @Nullable Result weave(ClassFile file) throws IOException {
        UnwovenClassFile unwoven = Objects.requireNonNull(given.get(file.name()));
        BcelObjectType type = weaver.getClassType(unwoven.getClassName());
        LazyClassGen woven = weaver.weaveWithoutDump(unwoven, type);
        type.finishedWith();
        if (woven != null && !messages.hasFailed()) {
            woven.getMethodGens().forEach(method -> refuseIfFarTooLong(file, method));
        }
        Result result = woven == null || messages.hasFailed()
                ? null
                : new Result(
                        woven.getJavaClass(world),
                        woven.getChildClasses(world).stream()
                                .map(closure -> new ClassFile(file.origin() + " (" + closure.name + ")", closure.bytes))
                                .toList(),
                        type.getWeaverState());
        type.weavingCompleted();
        return result;
    }

    /** ajc would refuse the method too, but only after it has tried to write it out, which can take a minute. */
    private static void refuseIfFarTooLong(ClassFile file, LazyMethodGen method) {
        // Null for a method that ajc has not touched. getBody() would make ajc rewrite it.
        InstructionList body = method.getBodyForPrint();
        int bytes = 0;
        for (InstructionHandle next = body == null ? null : body.getStart(); next != null; next = next.getNext()) {
            Instruction instruction = next.getInstruction();
            // ajc marks the start and end of a join point with this opcode, and does not write it.
            if (instruction.opcode != Constants.IMPDEP1) {
                bytes += instruction.getLength();
            }
        }
        if (bytes > FAR_TOO_LONG) {
            throw Failures.methodTooLong(file, method.getName());
        }
    }

    private void prepare(List<ClassFile> classes) {
        // The argument means "not reweavable", despite the method's name. So false keeps the classes reweavable.
        weaver.setReweavableMode(false);
        // Not addLibraryAspect, which is meant for the agent. It would undo the aspect's own weaving, and the advice
        // would then not be inlined.
        Aspects.names().forEach(name -> world.getCrosscuttingMembersSet().addOrReplaceAspect(world.resolve(name)));
        Map<String, ClassFile> byName = new LinkedHashMap<>();
        for (ClassFile file : classes) {
            attempt(file, () -> {
                String name = file.name().replace('/', '.');
                UnwovenClassFile erased = new UnwovenClassFile(file.origin(), name, Erasure.forWeaving(file));
                weaver.addClassFile(erased, false);
                given.put(file.name(), erased);
                byName.put(file.name(), file);
            });
        }
        weaver.prepareForWeave();
        RememberedAnswers.addTo(world.getCrosscuttingMembersSet());
        List<ClassFile> added = List.copyOf(byName.values());
        added.forEach(file -> declareParents(file.name(), byName));
        added.forEach(file -> attempt(file, () -> weaver.weaveNormalTypeMungers(typeOf(file))));
    }

    /** Supertypes come first, so that a subclass does not get the hidden field again. The map holds what is left to do. */
    private void declareParents(String name, Map<String, ClassFile> left) {
        ClassFile file = left.remove(name);
        if (file != null) {
            hierarchy.ancestors(name).forEach(ancestor -> declareParents(ancestor, left));
            attempt(file, () -> {
                weaver.weaveParentTypeMungers(typeOf(file));
                typeOf(file).tagAsTypeHierarchyComplete();
            });
        }
    }

    private ResolvedType typeOf(ClassFile file) {
        return world.resolve(file.name().replace('/', '.'));
    }

    private void attempt(ClassFile file, Runnable step) {
        try {
            messages.during(file, misuse -> {}, () -> {
                step.run();
                return file;
            });
        } catch (ToolException e) {
            failures.putIfAbsent(file.name(), e);
        }
    }
}
