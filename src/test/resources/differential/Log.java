package differential;

import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;

/** Runs the generated programs whose packages are named, and prints all that each of them can observe. */
public final class Log {
    private static int count;

    public interface Step {
        void run() throws Exception;
    }

    public static final class Noting implements Interceptor {
        @Override
        public Object intercept(Invocation call) throws Throwable {
            note(call.method().getName());
            return call.proceed();
        }
    }

    public static void main(String[] packages) throws Exception {
        for (String name : packages) {
            System.out.println("== " + name);
            count = 0;
            Thread program = new Thread(() -> new Log()
                    .step(
                            "run",
                            () -> Class.forName(name + ".Main")
                                    .getMethod("run", Log.class)
                                    .invoke(null, new Log())));
            program.setDaemon(true);
            program.start();
            program.join(60_000);
            if (program.isAlive()) {
                System.out.println("FAULT: it hangs");
                return;
            }
        }
    }

    /** Gives another number each time, which shows whether a body has run. */
    public static int count() {
        return ++count;
    }

    public static void note(Object value) {
        System.out.println("  " + (value instanceof Character letter ? (int) letter : value));
    }

    @SuppressWarnings("unchecked")
    public static <T> T as(T like, Object object) {
        return (T) object;
    }

    public void step(String text, Step step) {
        System.out.println(text);
        try {
            step.run();
        } catch (Throwable thrown) {
            boolean expected = thrown.getClass().getName().startsWith("io.holdfast.")
                    || thrown instanceof UnsupportedOperationException;
            System.out.println((expected ? "  throws " : "FAULT: ") + thrown);
        }
    }

    public void fieldsOf(Object object) {
        for (Class<?> type = object.getClass(); type != Object.class; type = type.getSuperclass()) {
            Arrays.stream(type.getDeclaredFields())
                    .filter(field -> !field.isSynthetic())
                    .sorted(Comparator.comparing(Field::getName))
                    .forEach(field -> step("field " + field.getName(), () -> note(read(field, object))));
        }
    }

    public void requireUntouched(Object object, Class<?> owner, String name, Object first) {
        step("bystander " + name, () -> {
            if (!Objects.equals(read(owner.getDeclaredField(name), object), first)) {
                throw new AssertionError("the field was overwritten");
            }
        });
    }

    private static Object read(Field field, Object object) throws IllegalAccessException {
        field.setAccessible(true);
        return field.get(object);
    }
}
