package io.holdfast.internal.model;

import io.holdfast.internal.model.ConstantPool.Member;
import io.holdfast.internal.model.FieldUses.Use;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aspectj.lang.JoinPoint;

/**
 * Finds the {@link FieldUses} in a class file.
 *
 * <p>ajc describes each join point by some strings, and keeps the result in a static field. It pushes that field just
 * before it calls advice, and the call names the aspect. So the three together say which aspect advises which field.
 */
final class FieldUseReader {
    private static final int BRIDGE = 0x40;
    private static final Pattern ASPECT = Pattern.compile("io/holdfast/([a-z/]+/(?:[A-Z]\\w*Aspect|FieldAdvice))\\b");

    private record Call(String joinPoint, String adviser) {}

    private final DataInputStream in;
    private final ConstantPool pool;
    private final Set<String> ownFields = new HashSet<>();
    private final Set<Use> instructions = new LinkedHashSet<>();
    private final Map<String, Use> joinPoints = new HashMap<>();
    private final List<Call> calls = new ArrayList<>();
    private String self = "";

    FieldUseReader(DataInputStream in) throws IOException {
        this.in = in;
        this.pool = new ConstantPool(in);
    }

    FieldUses read() throws IOException {
        Outline outline = Outline.read(in, pool);
        self = outline.name();
        ownFields.addAll(outline.fields());
        for (Outline.Method method : outline.methods()) {
            // ajc advises nothing in a bridge or in code of its own, such as a copy of the user's advice.
            String name = method.name();
            scan(
                    method.code(),
                    (method.access() & BRIDGE) == 0 && !name.startsWith("ajc$") && !name.endsWith("$advice"));
        }
        Map<String, byte[]> attributes = outline.attributes();
        byte[] kept = attributes.get(FieldUses.ATTRIBUTE);
        return new FieldUses(
                kept != null ? ConstantPool.read(kept, FieldUses::fromAttribute) : found(),
                attributes.containsKey(FieldUses.WEAVER_STATE),
                FieldUses.joinPointsAmong(ownFields.stream()));
    }

    private Set<Use> found() {
        Set<Use> uses = new LinkedHashSet<>(instructions);
        for (Call call : calls) {
            Use use = joinPoints.get(call.joinPoint);
            if (use != null) {
                uses.add(new Use(use.type(), use.field(), use.write(), call.adviser));
            }
        }
        String own = self.replace('/', '.');
        uses.removeIf(
                use -> use.type().startsWith("java.") || (use.type().equals(own) && ownFields.contains(use.field())));
        return uses;
    }

    private void scan(ByteBuffer code, boolean weavable) {
        List<String> strings = new ArrayList<>();
        List<String> pushed = new ArrayList<>();
        for (int at = 0; at < code.limit(); at = Instructions.next(code, at)) {
            int opcode = Byte.toUnsignedInt(code.get(at));
            switch (opcode) {
                case Instructions.LDC -> pool.addString(Byte.toUnsignedInt(code.get(at + 1)), strings);
                case Instructions.LDC_W -> pool.addString(code.getChar(at + 1), strings);
                case Instructions.GETSTATIC, Instructions.PUTSTATIC, Instructions.GETFIELD, Instructions.PUTFIELD -> {
                    Member field = pool.member(code.getChar(at + 1));
                    boolean write = opcode == Instructions.PUTSTATIC || opcode == Instructions.PUTFIELD;
                    boolean joinPoint =
                            field.owner().equals(self) && field.name().startsWith(FieldUses.JOIN_POINT);
                    if (joinPoint && write) {
                        define(field.name(), strings);
                    } else if (joinPoint) {
                        pushed.add(field.name());
                    } else if (weavable) {
                        instructions.add(new Use(field.owner().replace('/', '.'), field.name(), write, null));
                    }
                }
                case Instructions.INVOKEVIRTUAL, Instructions.INVOKESTATIC -> {
                    if (!pushed.isEmpty()) {
                        noteCall(pool.member(code.getChar(at + 1)), pushed);
                    }
                }
                default -> {}
            }
        }
    }

    /** The last strings of a field's join point are its kind, its modifiers, its name, its class and its type. */
    private void define(String joinPoint, List<String> strings) {
        int kind = strings.size() - 5;
        if (kind >= 0 && List.of(JoinPoint.FIELD_GET, JoinPoint.FIELD_SET).contains(strings.get(kind))) {
            boolean write = strings.get(kind).equals(JoinPoint.FIELD_SET);
            joinPoints.put(joinPoint, new Use(strings.get(kind + 3), strings.get(kind + 2), write, null));
        }
        strings.clear();
    }

    /** The aspect owns the advice, or is a parameter of the copy that ajc has made of it. */
    private void noteCall(Member method, List<String> pushed) {
        Matcher adviser = ASPECT.matcher(method.owner() + " " + method.descriptor());
        if (adviser.find()) {
            pushed.forEach(
                    joinPoint -> calls.add(new Call(joinPoint, adviser.group(1).replace('/', '.'))));
        }
        pushed.clear();
    }
}
