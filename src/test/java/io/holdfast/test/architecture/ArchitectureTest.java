package io.holdfast.test.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleNameEndingWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.holdfast.internal.callback.FeatureCallbacks;
import io.holdfast.internal.known.KnownClass;
import io.holdfast.internal.rule.Feature;
import io.holdfast.internal.rule.Rules;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Jars;
import io.holdfast.test.support.Tiers;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aspectj.internal.lang.annotation.ajcDeclarePrecedence;
import org.aspectj.lang.annotation.Aspect;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the library's compiled classes, aspects included, to its package rules. */
@Tag(Tiers.COMPILES)
@Tag(Tiers.ESSENTIAL)
class ArchitectureTest {
    private static final String ROOT = "io.holdfast";
    private static final String INTERNAL = ROOT + ".internal..";
    private static final String WEAVE = ROOT + ".weave..";
    private static final String CHECK = ROOT + ".check..";
    private static final String TOOL = ROOT + ".tool..";
    private static final DescribedPredicate<JavaClass> NOT_PUBLIC = resideInAnyPackage(ROOT + "..internal..", TOOL);
    private static final String JUNIT = ROOT + ".junit..";

    /** Libraries whose annotations Holdfast carries. The JVM ignores such an annotation where its library is absent. */
    private static final String[] NEIGHBOURS = {
        "com.esotericsoftware.kryo..",
        "com.fasterxml.jackson.annotation",
        "jakarta.json.bind.annotation",
        "javax.json.bind.annotation",
        "org.bson.codecs.pojo.annotations",
        "org.json",
        "org.springframework.data.annotation"
    };

    private static JavaClasses library;

    @BeforeAll
    static void read() throws IOException {
        if (Files.isDirectory(Compilers.HOLDFAST)) {
            library = new ClassFileImporter().importPath(Compilers.HOLDFAST);
        } else {
            try (JarFile jar = new JarFile(Compilers.HOLDFAST.toFile())) {
                library = new ClassFileImporter().importJar(jar);
            }
        }
    }

    /** Every other package below the root is a feature, so a new one is judged without being listed. */
    static List<String> features() {
        return library.stream()
                .map(JavaClass::getPackageName)
                .filter(name -> name.startsWith(ROOT + "."))
                .map(name -> ROOT + "." + name.split("\\.", -1)[2] + "..")
                .filter(name -> !Set.of(INTERNAL, CHECK, WEAVE, TOOL).contains(name))
                .distinct()
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("features")
    void aFeatureIsKnownOnlyToItselfAndTheBuildTools(String feature) {
        noClasses()
                .that()
                .resideOutsideOfPackages(feature, CHECK, WEAVE, TOOL)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(feature)
                .because("features meet through io.holdfast.internal, which knows none of them")
                .check(library);
    }

    @Test
    void outsideTheBuildToolsOnlyTheJdkAndTheAspectjRuntimeAreNeeded() {
        classes()
                .that()
                .resideOutsideOfPackages(CHECK, WEAVE, TOOL, JUNIT)
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(
                                "",
                                ROOT + "..",
                                "java..",
                                "org.aspectj.lang..",
                                "org.aspectj.runtime..",
                                "org.aspectj.internal.lang..",
                                "org.jspecify.annotations")
                        .or(resideInAnyPackage(NEIGHBOURS)))
                .because("ASM and Maven must not reach a user's run-time class path")
                .check(library);
    }

    @Test
    void onlyTheClassThatKryoLoadsUsesANeighboursCode() {
        noClasses()
                .that()
                .doNotHaveSimpleName("KryoSerializer")
                .should()
                .accessClassesThat()
                .resideInAnyPackage(NEIGHBOURS)
                .check(library);
    }

    @Test
    void theListenerNeedsOnlyTheLauncherAndPackagesThatTheModuleExports() {
        classes()
                .that()
                .resideInAPackage(JUNIT)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "",
                        JUNIT,
                        ROOT,
                        ROOT + ".internal",
                        ROOT + ".internal.verify",
                        "java..",
                        "org.junit.platform.launcher",
                        "org.jspecify.annotations")
                .because("it has a jar of its own, outside the module")
                .allowEmptyShould(!Files.isDirectory(Compilers.HOLDFAST))
                .check(library);
    }

    @Test
    void nothingKnowsTheBuildTools() {
        noClasses()
                .that()
                .resideOutsideOfPackages(CHECK, WEAVE, TOOL)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(CHECK, WEAVE, TOOL)
                .check(library);
    }

    @Test
    void onlyTheWeaversOwnFrontsKnowTheWeaver() {
        String[] weaver = {
            WEAVE,
            ROOT + ".tool.weave",
            ROOT + ".tool.coverage",
            ROOT + ".tool.shortcut",
            ROOT + ".tool.rewrite",
            ROOT + ".tool.cache",
            ROOT + ".tool.agent"
        };

        noClasses()
                .that(resideInAnyPackage(weaver)
                        .negate()
                        .and(simpleNameEndingWith("WeaveMojo").negate()))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(weaver)
                .because("the checker's jar leaves these packages out")
                .check(library);
    }

    /** A public package is left out: its methods call the logic below it, and that logic names its annotations. */
    @Test
    void noPackagesDependOnEachOtherInACircle() {
        slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(library.that(NOT_PUBLIC));
    }

    @ParameterizedTest
    @ValueSource(strings = {"internal", "tool"})
    void aLayerUsesOnlyThoseThatTheOverviewListsBeforeIt(String parent) throws IOException {
        String overview = Files.readString(Path.of("src/main/java/io/holdfast", parent, "package-info.java"));
        String prefix = ROOT + "." + parent + ".";
        List<String> layers = Pattern.compile("<li>\\{@code (\\w+)}")
                .matcher(overview)
                .results()
                .map(item -> prefix + item.group(1))
                .toList();

        assertThat(library.stream().map(JavaClass::getPackageName).filter(name -> name.startsWith(prefix)))
                .hasSameElementsAs(layers);
        for (int i = 0; i < layers.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(layers.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(layers.subList(i + 1, layers.size()).toArray(String[]::new))
                    .check(library);
        }
    }

    @Test
    void eachFactHasABitOfItsOwn() throws IllegalAccessException {
        Map<String, Long> facts = new TreeMap<>();
        for (JavaClass type : library.that(simpleNameEndingWith("Facts"))) {
            for (Field constant : type.reflect().getDeclaredFields()) {
                if (constant.getType() == long.class && Modifier.isStatic(constant.getModifiers())) {
                    constant.setAccessible(true);
                    facts.put(type.getSimpleName() + "." + constant.getName(), constant.getLong(null));
                }
            }
        }
        long used = facts.values().stream().reduce(0L, (some, more) -> some | more);

        assertThat(facts.values())
                .as("The first free bit is 1L << %d. The facts are %s", Long.numberOfTrailingZeros(~used), facts)
                .isNotEmpty()
                .allMatch(fact -> Long.bitCount(fact) == 1)
                .doesNotHaveDuplicates();
    }

    @Test
    void outsideTheInternalPackagesThereIsOnlyApi() {
        assertThat(library.stream()
                        .filter(NOT_PUBLIC.negate())
                        .filter(type -> type.isTopLevelClass() && !isApi(type))
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.endsWith("-info")))
                .containsExactly("Precedence");
    }

    @Test
    void theModuleExportsTheApiAndWhatWovenCodeLinksAgainst() throws IOException {
        List<JavaClass> aspects =
                library.stream().filter(ArchitectureTest::isAdvising).toList();
        Stream<JavaClass> linked = aspects.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                // This annotation stays on the aspect, and no class has to link against it.
                .filter(type -> !type.isEquivalentTo(Feature.class));
        Stream<JavaClass> usedFromOutside = Stream.of(
                library.get(KnownClass.class), library.get(ROOT + ".freeze.internal.collection.KryoSerializer"));
        Set<String> needed = Stream.of(api(), aspects.stream(), linked, usedFromOutside)
                .flatMap(types -> types)
                .filter(resideInAPackage(ROOT + "..")
                        .and(resideInAnyPackage(CHECK, WEAVE, TOOL).negate()))
                .map(JavaClass::getPackageName)
                .collect(Collectors.toSet());

        assertThat(ModuleDescriptor.read(ByteBuffer.wrap(
                                Jars.entriesOf(Compilers.HOLDFAST).get("module-info.class")))
                        .exports())
                .map(ModuleDescriptor.Exports::source)
                .containsExactlyInAnyOrderElementsOf(needed);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(library.stream().map(JavaClass::getPackage).distinct())
                .allSatisfy(found -> assertThat(found.isAnnotatedWith(NullMarked.class))
                        .as(found.getName())
                        .isTrue());
    }

    @Test
    void misuseRulesAndRunTimeCallbacksAreSeparateClasses() {
        noClasses()
                .that()
                .implement(Rules.class)
                .should()
                .implement(FeatureCallbacks.class)
                .check(library);
    }

    @Test
    void valuesPerClassAreKeptByTheSharedCaches() {
        assertThat(library.stream()
                        .filter(type -> type.isAssignableTo(ClassValue.class))
                        .map(type -> type.getEnclosingClass().orElse(type).getSimpleName()))
                .containsExactlyInAnyOrder("ClassCache", "JoinPointCache", "KnownClass");
    }

    @Test
    void onlyTheLockUsesTheWordGuarded() {
        assertThat(library.stream()
                        .filter(resideInAPackage(ROOT + ".lock..").negate())
                        .flatMap(type -> Stream.concat(
                                Stream.of(type.getName()),
                                type.getMembers().stream().map(JavaMember::getFullName))))
                .isNotEmpty()
                .noneMatch(name -> name.matches(".*[gG]uard.*"));
    }

    @Test
    void noAspectCatchesAStackOverflow() {
        assertThat(library.stream()
                        .filter(type -> type.isAnnotatedWith(Aspect.class))
                        .flatMap(type -> type.getMethods().stream())
                        .flatMap(method -> method.getTryCatchBlocks().stream())
                        .flatMap(block -> block.getCaughtThrowables().stream()))
                .isNotEmpty()
                .noneMatch(type -> type.isAssignableTo(VirtualMachineError.class));
    }

    @Test
    void oneAspectStatesThePrecedence() {
        methods()
                .that()
                .areAnnotatedWith(ajcDeclarePrecedence.class)
                .should()
                .beDeclaredIn(ROOT + ".Precedence")
                .check(library);
    }

    @Test
    void noPublicSignatureShowsAnInternalType() {
        Stream<JavaClass> inMembers = api().flatMap(type -> type.getMembers().stream())
                .filter(ArchitectureTest::isApi)
                .flatMap(member -> member.getAllInvolvedRawTypes().stream());
        Stream<JavaClass> inSupertypes = api().flatMap(
                        type -> Stream.concat(type.getRawSuperclass().stream(), type.getRawInterfaces().stream()));

        assertThat(Stream.concat(inMembers, inSupertypes)).isNotEmpty().noneMatch(NOT_PUBLIC);
    }

    /** An aspect that only declares leaves nothing of its own in a class, apart from the marks of those that advise. */
    private static boolean isAdvising(JavaClass type) {
        return type.isAnnotatedWith(Aspect.class)
                && type.getMethods().stream()
                        .anyMatch(method -> method.getName().matches("ajc\\$(before|after|around).*"));
    }

    private static Stream<JavaClass> api() {
        return library.stream().filter(NOT_PUBLIC.negate()).filter(ArchitectureTest::isApi);
    }

    /** ajc makes every aspect public, with the types inside it, but no user's source names them. */
    private static boolean isApi(JavaClass type) {
        return isVisible(type.getModifiers())
                && !type.isAnnotatedWith(Aspect.class)
                && !type.isAnonymousClass()
                && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
    }

    private static boolean isApi(JavaMember member) {
        return isVisible(member.getModifiers()) && !member.getName().contains("$");
    }

    private static boolean isVisible(Set<JavaModifier> modifiers) {
        return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
    }
}
