package com.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Loads the samples as javac made them. */
public final class Unwoven extends ClassLoader {
    static final Path CLASSES = Path.of("target/unwoven");

    private static final Unwoven LOADER = new Unwoven();

    private Unwoven() {
        super(Unwoven.class.getClassLoader());
    }

    public static Class<?> twinOf(Class<?> woven) {
        try {
            return LOADER.loadClass(woven.getName());
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Path file = CLASSES.resolve(name.replace('.', '/') + ".class");
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null || !name.startsWith("com.example.samples.")) {
            return loaded != null ? loaded : super.loadClass(name, resolve);
        }
        try {
            byte[] code = Files.readAllBytes(file);
            return defineClass(name, code, 0, code.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
