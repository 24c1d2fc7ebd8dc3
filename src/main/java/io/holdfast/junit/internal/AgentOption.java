package io.holdfast.junit.internal;

import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out the option that starts Holdfast's agent. A Maven repository has the weave jar beside this class's jar. */
final class AgentOption {
    private static final String OWN_ENDING = "-junit.jar";

    private AgentOption() {}

    /** The lines that tell the user what to paste, and where. */
    static List<String> advice() {
        List<String> lines =
                new ArrayList<>(List.of("If an IDE has compiled them, add this to the VM options of the run:"));
        Path jar = weaveJar();
        String option = "-javaagent:" + (jar == null ? "/path/to/holdfast-VERSION-weave.jar" : jar);
        lines.add(option.contains(" ") ? '"' + option + '"' : option);
        if (jar == null || !Files.exists(jar)) {
            lines.add("That jar is not there yet. It is Holdfast's artifact with the classifier weave.");
        }
        return lines;
    }

    private static @Nullable Path weaveJar() {
        CodeSource source = AgentOption.class.getProtectionDomain().getCodeSource();
        try {
            String own = source == null || source.getLocation() == null
                    ? ""
                    : Path.of(source.getLocation().toURI()).toString();
            return own.endsWith(OWN_ENDING)
                    ? Path.of(own.substring(0, own.length() - OWN_ENDING.length()) + "-weave.jar")
                    : null;
        } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException notAFile) {
            return null;
        }
    }
}
