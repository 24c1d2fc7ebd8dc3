package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs MapStruct on the compiled samples, as the build of a module that depends on them would. */
final class GeneratedMappers {
    private static final String MAPPER = """
            @org.mapstruct.Mapper
            interface %1$sMapper {
                void patch(%2$s from, @org.mapstruct.MappingTarget %2$s to);
            }
            """;

    private static final Map<Boolean, Path> FOLDERS = new HashMap<>();

    private GeneratedMappers() {}

    static String sourceFor(Subject subject) throws IOException {
        if (!FOLDERS.containsKey(subject.isWoven())) {
            FOLDERS.put(subject.isWoven(), generate(subject.isWoven() ? Path.of("target/classes") : Unwoven.CLASSES));
        }
        return Files.readString(FOLDERS.get(subject.isWoven()).resolve(subject + "MapperImpl.java"));
    }

    private static Path generate(Path classes) throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target"), "mappers");
        String mappers = Stream.concat(Subject.WOVEN.stream(), Subject.RECORDS.stream())
                .map(subject -> MAPPER.formatted(subject, subject.type().getName()))
                .collect(Collectors.joining());
        Path source = Files.writeString(folder.resolve("Mappers.java"), mappers);
        StringWriter log = new StringWriter();
        PrintWriter writer = new PrintWriter(log, true);
        int exit = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                        writer,
                        writer,
                        "-processor",
                        "org.mapstruct.ap.MappingProcessor",
                        "-Amapstruct.suppressGeneratorTimestamp=true",
                        "-cp",
                        classes + File.pathSeparator + System.getProperty("java.class.path"),
                        "-d",
                        folder.toString(),
                        source.toString());
        assertThat(exit).as(log.toString()).isZero();
        return folder;
    }
}
