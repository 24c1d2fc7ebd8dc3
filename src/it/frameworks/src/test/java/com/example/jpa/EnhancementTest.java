package com.example.jpa;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hibernate.bytecode.enhance.spi.DefaultEnhancementContext;
import org.hibernate.bytecode.internal.bytebuddy.BytecodeProviderImpl;
import org.junit.jupiter.api.Test;

class EnhancementTest {
    private static final class Loader extends ClassLoader {
        Loader() {
            super(EnhancementTest.class.getClassLoader());
        }

        Class<?> define(byte[] code) {
            return defineClass(null, code, 0, code.length);
        }
    }

    @Test
    void anEnhancedEntityIsRefused() throws IOException {
        byte[] woven = Files.readAllBytes(Path.of("target/classes/com/example/jpa/Item.class"));
        Class<?> enhanced = new Loader()
                .define(new BytecodeProviderImpl()
                        .getEnhancer(new DefaultEnhancementContext())
                        .enhance(Item.class.getName(), woven));

        assertThatThrownBy(() -> enhanced.getConstructor().newInstance())
                .cause()
                .isInstanceOf(MisuseException.class)
                .hasMessageContainingAll("Item", "[hibernate-enhanced]");
    }
}
