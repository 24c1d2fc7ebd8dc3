package io.holdfast.test.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.internal.reflect.Throwables;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URLClassLoader;
import java.nio.file.Path;

/** One small module of a user's build: a single source file in the unnamed package, built in one way or another. */
public record Project(Path folder) {
    public static Project of(Path parent, String className, String source) {
        Project project = new Project(parent.resolve(className));
        Compilers.write(project.sources(), className + ".java", source);
        return project;
    }

    public Path sources() {
        return folder.resolve("src");
    }

    /** The classes as javac alone makes them. */
    public Path unwoven(Path... classPath) {
        return Compilers.javac(sources(), folder.resolve("unwoven"), classPath);
    }

    /** The classes as ajc makes them, which must have nothing to say. */
    public Path woven(Path... classPath) {
        assertThat(Compilers.ajc(sources(), folder.resolve("woven"), classPath)).isEmpty();
        return folder.resolve("woven");
    }

    /** Constructs a public class in a fresh loader, and throws what its constructor throws. */
    public static void construct(String className, Path... classPath) throws IOException, ReflectiveOperationException {
        try (URLClassLoader loader = Compilers.load(classPath)) {
            loader.loadClass(className).getConstructor().newInstance();
        } catch (InvocationTargetException e) {
            throw Throwables.rethrow(e.getCause());
        }
    }
}
