package io.holdfast.test.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.RealJars;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Deploys woven beans in Weld, the reference implementation of CDI. */
@Tag(Tiers.FULL)
class WeldIT {
    @TempDir
    static Path folder;

    private static Path[] jars;
    private static Path compiled;

    @BeforeAll
    static void compile() {
        jars = RealJars.fetchDependenciesInto(folder.resolve("jars"), "src/it/weld")
                .all();
        compiled = Compilers.javac(Path.of("src/it/weld/beans"), folder.resolve("compiled"), jars);
    }

    @Test
    void everyBeanThatTheWeaverHasWovenKeepsItsRulesBehindTheProxy() {
        Path woven = Weaver.weave(compiled, folder.resolve("weaver"), jars);

        assertThat(warningsIn(woven)).isEmpty();
        assertThat(deploy(woven))
                .containsExactly(
                        "Rates: 1 1 2",
                        "LocalRates: 1 1 2",
                        "OwnRates: 1 1 2",
                        "Ticket: 1 AlreadyWrittenException",
                        "Till: 1 2",
                        "Config: 1 FrozenException",
                        "Pool: NotInitializedException done 1",
                        "Desk: 2");
    }

    @Test
    void afterPlainAjcTheCheckerWarnsOfExactlyTheBeansThatWeldRefuses() {
        Path woven = folder.resolve("ajc");
        assertThat(Compilers.weave(compiled, woven, jars)).isEmpty();

        List<String> results = deploy(woven);

        assertThat(results).contains("OwnRates: 1 1 2", "Desk: 2");
        assertThat(warningsIn(woven))
                .hasSize(6)
                .allMatch(warning ->
                        warning.contains("goals weave and test-weave") && warning.endsWith("[ajc-scoped-bean]"))
                .map(warning -> warning.replaceFirst("Beans\\.(\\w+) .*", "$1: refused for a public field"))
                .containsExactlyInAnyOrderElementsOf(results.stream()
                        .filter(result -> result.contains("refused"))
                        .toList());
    }

    private static List<String> warningsIn(Path classes) {
        return Checker.run("--classpath", Compilers.withLibrary(jars), classes).warnings().stream()
                .map(Checker.Finding::message)
                .toList();
    }

    private static List<String> deploy(Path classes) {
        String classPath = classes + File.pathSeparator + Compilers.withLibrary(jars);
        return Command.briefJava(folder, "-cp", classPath, "cdi.Beans")
                .succeeded()
                .lines()
                .toList();
    }
}
