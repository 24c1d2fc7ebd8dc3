package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Edits;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An annotation that carries {@code @Intercept}, by every route. */
@Tag(Tiers.COMPILES)
class OwnAnnotationsTest {
    private static final String ANNOTATIONS = """
            class Audit implements Interceptor {
                public Object intercept(Invocation call) throws Throwable {
                    Object roles = call.annotations(Audited.class).stream().map(Audited::role).toList();
                    return "audit" + roles + call.metadata() + " " + call.proceed();
                }
            }
            class Time implements Interceptor {
                public Object intercept(Invocation call) throws Throwable { return "time " + call.proceed(); }
            }
            class Log implements Interceptor {
                public Object intercept(Invocation call) throws Throwable { return "log " + call.proceed(); }
            }
            @Retention(RetentionPolicy.RUNTIME) @Intercept(Audit.class) @Meta(key = "to", value = "file")
            @Repeatable(Audits.class) @interface Audited { String role() default "any"; }
            @Retention(RetentionPolicy.RUNTIME) @Intercept(Audit.class) @interface Audits { Audited[] value(); }
            @Retention(RetentionPolicy.RUNTIME) @Intercept(Time.class) @interface Timed {}
            """;
    private static final String PROGRAM = """
            class Methods {
                @Audited(role = "admin") String one() { return "1"; }
                @Audited(role = "a") @Audited(role = "b") String twice() { return "2"; }
                @Timed @Intercept(Log.class) @Audited String order() { return "3"; }
                @Audited(role = "a") @Intercept(Log.class) @Audited(role = "b") @Timed String reverse() { return "4"; }
                @Audited @Meta(key = "to", value = "mail") String replaced() { return "5"; }
                @Timed static String statics() { return "6"; }
                String plain() { return "7"; }
            }
            class Heir extends Methods { String one() { return "heir " + super.one(); } }
            @Audited(role = "staff") class Whole {
                String any() { return "8"; }
                @Audited(role = "boss") @Timed String nearer() { return "9"; }
                private String hidden() { return "10"; }
                static String viaHidden() { return new Whole().hidden(); }
            }
            class Below extends Whole { String added() { return "11"; } static String statics() { return "12"; } }
            @Timed abstract class Empty {}
            class Middle extends Empty {}
            class Filled extends Middle { String added() { return "13"; } }
            @Timed interface Service { String a(); String c(); default String b() { return "15"; } }
            class Impl implements Service { public String a() { return "14"; } public String c() { return ""; }
                    public String own() { return "16"; } }
            interface Repo<T> { @Timed String save(T it); void other(); }
            class Names implements Repo<String> { public String save(String it) { return it; } public void other() {} }
            class Box<T> { @Timed private String hidden() { return "18"; } String show() { return hidden(); } }
            record Point(@Timed String x) {}
            @Timed enum Color { RED; String code() { return "20"; } }
            @SuppressWarnings("all") class Literal implements Audited {
                public String role() { return "21"; }
                public Class<Audited> annotationType() { return Audited.class; }
            }
            @Audited(role = "owner") class Stricter extends Whole {}
            interface Open { @Audited(role = "guest") String drop(); void other(); }
            interface Closed { @Audited(role = "admin") String drop(); void other(); }
            class Both implements Open, Closed { public String drop() { return "23"; } public void other() {} }
            public class Main {
                public static String run() {
                    Methods m = new Methods();
                    Repo<String> repo = new Names();
                    return String.join("\\n", m.one(), m.twice(), m.order(), m.reverse(), m.replaced(), Methods.statics(),
                            m.plain(), new Heir().one(), new Whole().any(), new Whole().nearer(), Whole.viaHidden(),
                            new Below().added(), Below.statics(), new Filled().added(), new Impl().a(), new Impl().b(),
                            new Impl().own(), repo.save("17"), new Box<String>().show(), new Point("19").x(), Color.RED.code(),
                            new Literal().role(), new Stricter().any(), new Both().drop());
                }
            }
            """;
    private static final String EXPECTED = """
            audit[admin]{to=file} 1
            audit[a, b]{to=file} 2
            time log audit[any]{to=file} 3
            audit[a, b]{to=file} log time 4
            audit[any]{to=mail} 5
            time 6
            7
            audit[admin]{to=file} heir 1
            audit[staff]{to=file} 8
            audit[boss]{to=file} time 9
            audit[staff]{to=file} 10
            audit[staff]{to=file} 11
            audit[staff]{to=file} 12
            time 13
            time 14
            time 15
            16
            time 17
            time 18
            time 19
            time 20
            21
            audit[owner]{to=file} 8
            audit[guest, admin]{to=file} 23""";
    private static final String IMPORTS = "import io.holdfast.call.*; import java.lang.annotation.*;";

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Route.class)
    void interceptsWhatItIsPutOnInTheOrderWritten(Route route) throws Exception {
        Path woven = route.build(folder, ANNOTATIONS + PROGRAM);

        assertThat(Program.run(woven)).isEqualTo(EXPECTED);
        assertThat(Checker.run(woven).out()).startsWith("0 findings").doesNotContain("warning");
        assertThat(Files.readString(woven.resolve("Literal.class"), StandardCharsets.ISO_8859_1))
                .doesNotContain("InterceptAspect");
    }

    @Test
    void worksFromALibraryThatWasNotWoven() throws Exception {
        Path library = Project.of(folder, "Library", IMPORTS + ANNOTATIONS).unwoven();
        Project project = Project.of(folder, "Main", IMPORTS + PROGRAM);

        assertThat(Program.run(project.woven(library), library)).isEqualTo(EXPECTED);
        assertThat(Program.run(Weaver.weave(project.unwoven(library), folder.resolve("out"), library), library))
                .isEqualTo(EXPECTED);
    }

    @Test
    void aClassThatNamesOnlyTheAnnotationIsReportedIfItIsNotWoven() {
        Path library = Project.of(folder, "Library", IMPORTS + ANNOTATIONS).unwoven();
        Path service = Project.of(folder, "Service", "class Service { @Timed void run() {} }")
                .unwoven(library);
        Path caller = Project.of(folder, "Caller", "class Caller { { new Service().run(); } }")
                .unwoven(service, library);

        assertThat(Checker.run("--classpath", library, service).messages())
                .singleElement()
                .asString()
                .endsWith("[not-woven]");
        assertThat(Checker.run("--classpath", Compilers.withLibrary(library, service), caller)
                        .messages())
                .singleElement()
                .asString()
                .startsWith("Service, which is on the class path,");
    }

    @Test
    void aMisusedAnnotationOfALibraryIsRefusedAtTheFirstCall() {
        String unmarkedContainer =
                Edits.replace(ANNOTATIONS, "@Intercept(Audit.class) @interface Audits", "@interface Audits");
        Path library =
                Project.of(folder, "Library", IMPORTS + unmarkedContainer).unwoven();
        Project project = Project.of(
                folder, "Main", "public class Main { @Audited public static String run() { return null; } }");

        assertThatThrownBy(() -> Program.run(project.woven(library), library))
                .hasMessageEndingWith("[intercept-container]");
    }

    @Test
    void anAnnotationWhoseTypeIsMissingDisturbsNoRoute() throws Exception {
        Path library = Project.of(folder, "Gone", IMPORTS + "@Retention(RetentionPolicy.RUNTIME) @interface Gone {}")
                .unwoven();
        Path plain = Project.of(folder, "Main", IMPORTS + ANNOTATIONS + """
                @Gone class Other<T> { @Gone Other() {} @Gone private void a() {} @Gone void b() {} @Gone int c; }
                @Gone interface Face { @Gone void a(); }
                @Gone public class Main { @Gone @Timed public static String run() { return "1"; } }
                """).unwoven(library);

        assertThat(Compilers.weave(plain, folder.resolve("by-ajc"))).isEmpty();
        assertThat(Program.run(folder.resolve("by-ajc"))).isEqualTo("time 1");
        assertThat(Program.run(Weaver.weave(plain, folder.resolve("by-weaver"))))
                .isEqualTo("time 1");
        assertThat(Checker.run(folder.resolve("by-ajc")).err()).isEmpty();
    }
}
