package io.holdfast.test.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Checker;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import io.holdfast.test.support.Weaver;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The checker knows JAXB's annotations by name, so look-alikes will do here. {@link JaxbIT} has the real ones. */
@Tag(Tiers.COMPILES)
class JaxbWarningTest {
    private static final String API = """
            package %s.xml.bind.annotation;
            import java.lang.annotation.*;
            @Retention(RetentionPolicy.RUNTIME) public @interface %s
            """;
    private static final String CASES = """
            import io.holdfast.SuppressHoldfastWarnings;
            import io.holdfast.freeze.*;
            import java.util.*;

            @Immutable @XmlRootElement class Setters { PROPERTY }
            class Below extends Setters {}
            @Immutable @XmlAccessorType(Access.FIELD) class Lists { String name; List<String> stops; }
            @Immutable class Live { List<String> all; @XmlElement List<String> getAll() { return all; } }
            @Immutable class Plain { PROPERTY }
            class Between { public Plain plain; public Between next; }
            @XmlRootElement class Holder {
                public List<Between> deep;
                @XmlJavaTypeAdapter public Plain adapted;
                @SuppressHoldfastWarnings("jaxb-immutable") public Plain accepted;
                private Plain unbound;
            }

            @XmlRootElement class Unfrozen { PROPERTY }
            @XmlRootElement class Later implements Freezable { PROPERTY }
            @Immutable @XmlJavaTypeAdapter class Adapted { PROPERTY }
            @Immutable @XmlAccessorType(Access.NONE) class Nothing { PROPERTY }
            @Immutable @XmlRootElement class Exempt { @Mutable PROPERTY }
            @Immutable @XmlRootElement class Constructed { PROPERTY Constructed(int any) {} }
            @Immutable @XmlAccessorType(Access.FIELD) class Fields {
                PROPERTY
                @XmlTransient List<String> skipped;
                transient List<String> passing;
                @Shallow List<String> open = new ArrayList<>();
            }
            """.replace(
            "PROPERTY", "private int n; public int getN() { return n; } public void setN(int n) { this.n = n; }");

    @ParameterizedTest
    @ValueSource(strings = {"jakarta", "javax"})
    void warnsOfExactlyWhatJaxbWouldFillTooLate(String root, @TempDir Path folder) {
        Path sources = folder.resolve("src");
        String api = root + ".xml.bind.annotation";
        for (String name : new String[] {"XmlRootElement", "XmlElement", "XmlTransient", "XmlJavaTypeAdapter"}) {
            Compilers.write(sources, name + ".java", API.formatted(root, name + " {}"));
        }
        Compilers.write(
                sources,
                "XmlAccessorType.java",
                API.formatted(root, "XmlAccessorType { enum Access { FIELD, NONE } Access value(); }"));
        String imports = "import " + api + ".*; import " + api + ".XmlAccessorType.Access;\n";
        Compilers.write(sources, "Cases.java", imports + CASES);
        Compilers.write(sources, "p/package-info.java", "@XmlAccessorType(Access.FIELD) package p; " + imports);
        Compilers.write(sources, "p/ByPackage.java", "package p; " + imports + """
                @io.holdfast.freeze.Immutable @XmlRootElement class ByPackage { java.util.Map<String, String> all; }
                """);

        Checker.Result result = Weaver.run(Compilers.javac(sources, folder.resolve("classes")));

        assertThat(result.exit()).as(result.out() + result.err()).isZero();
        assertThat(result.warnings())
                .map(warning -> warning.message().replaceAll(" leads JAXB to fill (.*) after .*", ": $1"))
                .containsExactlyInAnyOrder(
                        "Setters: Setters.setN(int)",
                        "Below: Setters.setN(int)",
                        "Lists: Lists.stops",
                        "Live: Live.getAll()",
                        "Holder.deep: Plain.setN(int)",
                        "ByPackage: ByPackage.all");
    }
}
