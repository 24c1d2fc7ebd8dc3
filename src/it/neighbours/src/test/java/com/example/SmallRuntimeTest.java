package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import com.esotericsoftware.kryo.Kryo;
import com.example.samples.Freezing;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs Jackson and Kryo in JVMs that are set up in other ways than this one. */
class SmallRuntimeTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final String OUTPUT = "[name, notes, stops, tags] [York] [York]";

    @TempDir
    Path folder;

    public static void main(String[] arguments) throws IOException {
        Freezing sample = new Freezing();
        sample.used();
        sample.freeze();
        ObjectMapper mapper = new ObjectMapper();
        String json = mapper.writeValueAsString(sample);
        Kryo kryo = new Kryo();
        kryo.setRegistrationRequired(false);
        System.out.println(mapper.readValue(json, TreeMap.class).keySet() + " "
                + mapper.readValue(json, Freezing.class).getStops() + " "
                + kryo.copy(sample).getStops());
    }

    @Test
    void withoutJavaDesktop() throws Exception {
        assertThat(run("--limit-modules", "java.base,jdk.unsupported")).contains(OUTPUT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"holdfast|aspectjrt", "holdfast|aspectjrt|jackson-annotations|kryo|minlog|objenesis|reflectasm"})
    void withTheseJarsOnTheModulePath(String jars) throws Exception {
        String modules = Stream.of(CLASS_PATH.split(File.pathSeparator))
                .filter(entry -> Path.of(entry).getFileName().toString().matches("(" + jars + ")-.*"))
                .collect(Collectors.joining(File.pathSeparator));

        assertThat(run("--module-path", modules, "--add-modules", "ALL-MODULE-PATH"))
                .contains(OUTPUT);
    }

    private String run(String... options) throws IOException, InterruptedException {
        List<String> line = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        line.addAll(List.of(options));
        line.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", CLASS_PATH, SmallRuntimeTest.class.getName()));
        Path log = folder.resolve("log");
        int exit = new ProcessBuilder(line)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        assertThat(exit).as(Files.readString(log)).isZero();
        return Files.readString(log);
    }
}
