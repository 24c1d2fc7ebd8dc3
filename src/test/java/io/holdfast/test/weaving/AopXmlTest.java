package io.holdfast.test.weaving;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.internal.model.AspectList;
import io.holdfast.tool.rewrite.Aspects;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class AopXmlTest {
    @Test
    void theAgentGetsExactlyTheAspectsThatAjcHasCompiled() throws IOException {
        try (InputStream list = Files.newInputStream(Path.of("src/main/resources/META-INF/aop.xml"))) {
            assertThat(AspectList.read(list)).isNotEmpty().isEqualTo(Aspects.names());
        }
    }
}
