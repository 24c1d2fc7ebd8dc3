package io.holdfast.test.support;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;

/** The judgement of JEP 500 on a reflective write. {@link Jdk26} puts this class into {@code java.base}. */
public final class FinalFieldPolicy {
    private FinalFieldPolicy() {}

    /** Where the JDK warns once for each module, this names every write, as the JDK does in its mode {@code debug}. */
    public static void judge(Field field, Class<?> caller) throws IllegalAccessException {
        Class<?> type = field.getDeclaringClass();
        int modifiers = field.getModifiers();
        if (!Modifier.isFinal(modifiers) || Modifier.isStatic(modifiers) || type.isRecord() || type.isHidden()) {
            return;
        }
        Module module = caller.getModule();
        List<String> enabled =
                List.of(System.getProperty("enable-final-field-mutation", "").split(",", -1));
        // Even to read a field, the JDK makes itself a setter.
        if (module == Object.class.getModule()
                || enabled.contains(module.isNamed() ? module.getName() : "ALL-UNNAMED")) {
            return;
        }
        if (System.getProperty("illegal-final-field-mutation", "warn").equals("deny")) {
            throw new IllegalAccessException(module + " is not allowed to mutate final fields");
        }
        System.err.println("WARNING: Final field " + type.getSimpleName() + "." + field.getName());
    }
}
