package io.holdfast.test.weaving;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.util.concurrent.internal.InternalFutures;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Tiers.FULL)
class ThirdPartyJarIT {
    @Test
    void guavaLeavesTheWeaverByteForByteAsItCame(@TempDir Path out) throws Exception {
        Path guava = Compilers.locationOf(ImmutableList.class);

        assertThat(Compilers.weave(
                        guava,
                        out,
                        Compilers.locationOf(InternalFutures.class),
                        Compilers.locationOf(CanIgnoreReturnValue.class)))
                .isEmpty();

        List<String> changed = new ArrayList<>();
        try (ZipFile jar = new ZipFile(guava.toFile())) {
            List<? extends ZipEntry> classes = jar.stream()
                    .filter(entry -> entry.getName().matches("com/.*\\.class"))
                    .toList();
            assertThat(classes).hasSizeGreaterThan(1000).hasSameSizeAs(Compilers.files(out.resolve("com"), ".class"));
            for (ZipEntry entry : classes) {
                if (!Arrays.equals(
                        jar.getInputStream(entry).readAllBytes(), Files.readAllBytes(out.resolve(entry.getName())))) {
                    changed.add(entry.getName());
                }
            }
        }
        assertThat(changed).isEmpty();
    }
}
