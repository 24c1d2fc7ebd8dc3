package io.holdfast.tool.classfile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DeltaTest {
    @Test
    void anyMixOfSharedAndNewBytesIsRebuilt() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            byte[] base = bytes(random, random.nextInt(300));
            ByteArrayOutputStream target = new ByteArrayOutputStream();
            for (int part = random.nextInt(6); part > 0; part--) {
                int start = random.nextInt(base.length + 1);
                target.write(base, start, random.nextInt(base.length - start + 1));
                target.writeBytes(bytes(random, random.nextInt(4)));
            }

            assertThat(Delta.apply(base, ByteBuffer.wrap(Delta.between(base, target.toByteArray()))))
                    .isEqualTo(target.toByteArray());
        }
    }

    @Test
    void aSmallChangeTakesFewBytes() {
        byte[] base = new byte[5000];
        new Random(1).nextBytes(base);
        byte[] target = base.clone();
        target[2000]++;

        assertThat(Delta.between(base, target)).hasSizeLessThan(40);
    }

    /** Few values, so that stretches repeat. */
    private static byte[] bytes(Random random, int count) {
        byte[] bytes = new byte[count];
        for (int i = 0; i < count; i++) {
            bytes[i] = (byte) random.nextInt(3);
        }
        return bytes;
    }
}
