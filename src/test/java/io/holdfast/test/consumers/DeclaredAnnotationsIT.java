package io.holdfast.test.consumers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Edits;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.aspectj.tools.ajc.Main;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A user's aspect declares annotations on compiled classes, which are Freezable too so that they count as woven. */
@Tag(Tiers.FULL)
class DeclaredAnnotationsIT {
    @TempDir
    static Path folder;

    private static String logOfOneRun;

    /** Each class's constructor does something that the rule, if it is in force, turns into the named exception. */
    enum Declared {
        WRITE_ONCE("private int x; C() { x = 0; x = 1; }", "@field: int C.x: @WriteOnce", "AlreadyWrittenException"),
        MONOTONIC(
                "private int x = 2; C(int i) {} C() { new C(0).x = 1; }",
                "@field: int C.x: @Monotonic",
                "ViolationException"),
        STORED(
                "Map<String, Object> row = new HashMap<>(Map.of(\"x\", 0)); int x = 3; C(int i) {} C() { x = 1 / new C(0).x; }",
                "@field: int C.x: @Stored; declare @field: * C.row: @Store",
                "ArithmeticException"),
        LAZY("int x() { return x(); } C() { x(); }", "@method: int C.x(): @Lazy", "ViolationException"),
        CALL_SUPER(
                "void x() {} C(int i) {} C() { new C(0) { void x() {} }.x(); }",
                "@method: void C.x(): @CallSuper",
                "SuperNotCalledException"),
        INITIALIZER(
                "void x() {} C(int i) {} C() { C c = new C(0) { void x() {} }; c.x(); c.x(); }",
                "@method: void C.x(): @Initializer",
                "ViolationException"),
        INTERCEPT(
                "void x() {} C(int i) {} C() { new C(0) { void x() {} }.x(); }",
                "@method: void C.x(): @Intercept(Rules.Refuse.class)",
                "SecurityException");

        private final String members;
        private final String declaration;
        private final String exception;

        Declared(String members, String declaration, String exception) {
            this.members = members;
            this.declaration = declaration;
            this.exception = exception;
        }

        String named(String text) {
            return text.replaceAll("\\bC\\b", name());
        }
    }

    @BeforeAll
    static void weaveBothWays() {
        StringBuilder declarations = new StringBuilder();
        for (Declared each : Declared.values()) {
            String source =
                    "import java.util.*; public class C { " + Edits.replace(each.members, "C()", "public C()") + " }";
            Compilers.write(folder, "vendor/" + each + ".java", each.named(source));
            declarations.append(
                    each.named("declare parents: C implements Freezable; declare " + each.declaration + ";\n"));
        }
        Compilers.javac(folder.resolve("vendor"), folder.resolve("plain"));
        Compilers.write(folder, "Rules.aj", """
                import io.holdfast.cache.*;
                import io.holdfast.call.*;
                import io.holdfast.field.*;
                import io.holdfast.freeze.*;
                import io.holdfast.inherit.*;
                import io.holdfast.init.*;
                import io.holdfast.store.*;

                aspect Rules {
                    static class Refuse implements Interceptor {
                        public Object intercept(Invocation call) {
                            throw new SecurityException();
                        }
                    }

                    %s
                }
                """.formatted(declarations));

        logOfOneRun = ajc(
                        "-aspectpath",
                        Compilers.HOLDFAST,
                        "-inpath",
                        "plain",
                        "Rules.aj",
                        "-proceedOnError",
                        "-d",
                        "one")
                .output();
        ajc("-inpath", "plain", "Rules.aj", "-d", "declared").succeeded();
        ajc("-aspectpath", Compilers.HOLDFAST, "-inpath", "declared", "-Xset:overWeaving=true", "-d", "two")
                .succeeded();
    }

    @ParameterizedTest
    @EnumSource
    void afterTwoRunsTheRuleHolds(Declared declared) {
        assertThat(outcome(declared, "two")).contains(declared.exception);
    }

    @ParameterizedTest
    @EnumSource
    void afterOneRunTheRuleHoldsOrIsRefusedWithTheRemedy(Declared declared) {
        String said = logOfOneRun
                .lines()
                .filter(line -> line.contains(declared + ".java") && line.contains("[error]"))
                .findFirst()
                .orElseGet(() -> outcome(declared, "one"));

        assertThat(said).containsAnyOf(declared.exception, "weave that aspect first");
    }

    private static String outcome(Declared declared, String classes) {
        return String.valueOf(catchThrowable(() -> Project.construct(declared.name(), folder.resolve(classes))));
    }

    private static Command ajc(Object... arguments) {
        Stream<Object> start = Stream.of(
                "-cp", Compilers.locationOf(Main.class), Main.class.getName(), "-17", "-cp", Compilers.withLibrary());
        return Command.briefJava(
                folder, Stream.concat(start, Stream.of(arguments)).toArray());
    }
}
