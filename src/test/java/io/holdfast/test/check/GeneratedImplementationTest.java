package io.holdfast.test.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.FeaturePackages;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The signs that need no framework. {@code ProxyFrameworksIT} has the others. */
@Tag(Tiers.COMPILES)
class GeneratedImplementationTest {
    private static final String START = FeaturePackages.IMPORTS + """
            import java.lang.annotation.*;
            import java.lang.reflect.*;
            """;

    private static final String DECLARATIONS = """
            static class Check implements Interceptor { public Object intercept(Invocation call) { return null; } }
            public interface Owners { void find(); @Intercept(Check.class) void delete(); }
            """;

    private static final String UNIMPLEMENTED = " is used, but no class here implements it: ";

    @TempDir
    Path folder;

    @Test
    void everyRuleOnAnAbstractMethodCountsHoweverItGetsThere() {
        assertThat(warningsIn("""
                        @Retention(RetentionPolicy.RUNTIME) @Intercept(Check.class) @interface Checked {}
                        interface Plain { String getName(); void setName(String name); }

                        interface Own { void find(); @Checked void delete(); }
                        @Checked interface Whole extends Plain { void find(); }
                        interface Below extends Owners {}
                        interface Opened { @Initializer void open(); @RequiresInit void read(); void close(); }
                        @RequiresInit interface Covered extends Plain { @Initializer default void open() {} }
                        interface Hooked extends Plain, SetHook { default void aroundSet(PropertyWrite write) {} }
                        abstract static class Base { @Checked abstract void run(); }
                        interface Sound { void find(); void drop(); @Checked default void delete() { drop(); } }
                        interface Completed extends Owners { default void delete() { find(); } void more(); }
                        @io.holdfast.SuppressHoldfastWarnings("generated-implementation")
                        interface Silenced extends Owners {}

                        void use(Own a, Whole b, Below c, Opened d, Covered e, Hooked f, Base g, Sound h, Completed i, Silenced j) {
                            a.find(); b.find(); c.find(); d.close(); e.open(); f.getName(); h.find(); i.find(); j.find();
                            Runnable later = g::run;
                        }
                        """))
                .containsExactlyInAnyOrder(
                        "Own" + UNIMPLEMENTED + "@Intercept on Own.delete()",
                        "Whole" + UNIMPLEMENTED + "@Intercept on Whole.find()",
                        "Below" + UNIMPLEMENTED + "@Intercept on Owners.delete()",
                        "Opened" + UNIMPLEMENTED + "@Initializer on Opened.open() and @RequiresInit on Opened.read()",
                        "Covered" + UNIMPLEMENTED + "@RequiresInit on Plain.getName(), Plain.setName(String)",
                        "Hooked" + UNIMPLEMENTED + "SetHook on Plain.setName(String)",
                        "Base" + UNIMPLEMENTED + "@Intercept on Base.run()");
    }

    @Test
    void anInterfaceThatIsCalledThroughItsParentCountsToo() {
        assertThat(warningsIn("""
                        interface Parent { void find(); @Intercept(Check.class) void delete(); }
                        interface Child extends Parent {}
                        interface Extended { void find(); @Intercept(Check.class) void delete(); }
                        public interface ForOthers extends Extended {}
                        void use(Parent parent, Child child, Extended other) { parent.find(); child.find(); other.find(); }
                        """)).containsExactly("Parent" + UNIMPLEMENTED + "@Intercept on Parent.delete()");
    }

    @Test
    void aLibraryMayLeaveItsPublicInterfaceToOthers() {
        assertThat(warningsIn("void use(Owners owners) { owners.delete(); }")).isEmpty();
    }

    @Test
    void anApplicationMayNotUnlessItNeverCallsIt() {
        assertThat(warningsIn("""
                        public interface Unused { void find(); @Intercept(Check.class) void delete(); default void both() { find(); } }
                        public interface Implemented { void find(); @Intercept(Check.class) void delete(); }
                        static class Real implements Implemented { public void find() {} public void delete() {} }
                        void use(Owners owners, Implemented other) { owners.delete(); other.delete(); }
                        public static void main(String[] arguments) {}
                        """)).containsExactly("Owners" + UNIMPLEMENTED + "@Intercept on Owners.delete()");
    }

    @Test
    void aDynamicProxyDrawsAWarningUnlessItHasATarget() {
        String proxy = "return Proxy.newProxyInstance(Owners.class.getClassLoader(), new Class<?>[] {%s.class}, %s);";

        assertThat(warningsIn("static class Real implements Owners { public void find() {} public void delete() {} }"
                        + "Owners kept;"
                        + "@Intercept(Check.class) Object stub() {" + proxy.formatted("Owners", "(p, m, a) -> null")
                        + "}"
                        + "Object other() {" + proxy.formatted("Runnable", "(p, m, a) -> null") + "}"
                        + "Object given(Owners it) {" + proxy.formatted("Owners", "(p, m, a) -> m.invoke(it, a)") + "}"
                        + "Object made() { Object it = new Real();"
                        + proxy.formatted("Owners", "(p, m, a) -> m.invoke(it, a)") + "}"
                        + "Object held() {" + proxy.formatted("Owners", "(p, m, a) -> m.invoke(kept, a)") + "}"))
                .containsExactly(
                        "stub() has Owners implemented by java.lang.reflect.Proxy: @Intercept on Owners.delete()");
    }

    @Test
    void theWarningComesWhenAnEditRemovesTheImplementationOfAnUnchangedInterface() {
        Path sources = folder.resolve("src");
        Compilers.write(sources, "Port.java", START + """
                interface Port { @Initializer void open(); void close(); }
                class User { void use(Port port) { port.open(); } }
                """);
        for (String parent : List.of("implements Port", "")) {
            Compilers.write(
                    sources, "Real.java", "class Real " + parent + " { public void open() {} public void close() {} }");
            Path classes = Compilers.javac(sources, folder.resolve("classes"));

            Checker.Result result = Weaver.run(classes);

            assertThat(folder.resolve("classes.holdfast-cache")).exists();
            assertThat(result.exit()).as(result.err()).isZero();
            assertThat(result.warnings()).hasSize(parent.isEmpty() ? 1 : 0);
        }
    }

    /** The same on every route, without the name of the outer class. */
    private List<String> warningsIn(String members) {
        Project project = Project.of(folder, "Shop", START + "public class Shop {" + DECLARATIONS + members + "}");
        Checker.Result byAjc = Checker.run(project.woven());
        Checker.Result byWeaver = Checker.run(Weaver.weave(project.unwoven(), folder.resolve("by-weaver")));

        assertThat(byAjc.findings()).isEmpty();
        assertThat(messagesOf(byWeaver)).containsExactlyInAnyOrderElementsOf(messagesOf(byAjc));
        return messagesOf(byAjc);
    }

    private static List<String> messagesOf(Checker.Result result) {
        return result.warnings().stream()
                .map(warning -> warning.message()
                        .replace("Shop.", "")
                        .replaceFirst("\\. A class .*, so", ":")
                        .replaceFirst(" would not apply.*\\[generated-implementation]", ""))
                .toList();
    }
}
