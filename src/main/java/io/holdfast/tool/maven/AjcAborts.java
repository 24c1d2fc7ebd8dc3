package io.holdfast.tool.maven;

import io.holdfast.internal.model.Names;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.ExecutionListener;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.plugin.logging.Log;
import org.jspecify.annotations.Nullable;

/**
 * Explains why ajc has aborted under aspectj-maven-plugin. No goal of Holdfast's runs after that, and ajc's own dump gives
 * no remedy, so this listens to the build's events and passes each on unchanged.
 */
public final class AjcAborts implements InvocationHandler {
    private static final String USE_WEAVER =
            " Use Holdfast's goals weave and test-weave in place of aspectj-maven-plugin, or ";

    private static final Pattern TYPE = Pattern.compile("(?:when weaving type|trouble in: \\R(?:\\w+ )*class) (\\S+)");
    private static final Pattern PRIMITIVE_OVERLOAD = Pattern.compile("Can not cast \\S+ to \\w+");
    private static final Pattern TOO_LONG =
            Pattern.compile("(?:preparing bytecode for|problem generating method) (\\S+)\\.([^.\\s(]+)");

    private final ExecutionListener next;
    private final Log log;

    private AjcAborts(ExecutionListener next, Log log) {
        this.next = next;
        this.log = log;
    }

    /** The modules of a build share its request, and one listener serves them all. */
    public static synchronized void explainDuring(MavenExecutionRequest build, Log log) {
        ExecutionListener next = build.getExecutionListener();
        if (next != null
                && !(Proxy.isProxyClass(next.getClass()) && Proxy.getInvocationHandler(next) instanceof AjcAborts)) {
            build.setExecutionListener((ExecutionListener) Proxy.newProxyInstance(
                    AjcAborts.class.getClassLoader(),
                    new Class<?>[] {ExecutionListener.class},
                    new AjcAborts(next, log)));
        }
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
        if (method.getName().equals("mojoFailed")
                && arguments != null
                && arguments[0] instanceof ExecutionEvent event
                && event.getMojoExecution().getArtifactId().equals("aspectj-maven-plugin")) {
            explain(String.valueOf(event.getException())).ifPresent(log::error);
        }
        try {
            return method.invoke(next, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }

    private static Optional<String> explain(String dump) {
        Matcher tooLong = TOO_LONG.matcher(dump);
        if (tooLong.find()) {
            return Optional.of("ajc failed because, with its rules, " + Names.method(tooLong.group(1), tooLong.group(2))
                    + " is too long." + USE_WEAVER + "split the method.");
        }
        Matcher type = TYPE.matcher(dump);
        if (PRIMITIVE_OVERLOAD.matcher(dump).find() && type.find()) {
            return Optional.of("ajc failed on " + Names.type(type.group(1)) + ", because it takes an overload with a"
                    + " primitive parameter for an override of a generic method." + USE_WEAVER
                    + "rename the overload.");
        }
        return Optional.empty();
    }
}
