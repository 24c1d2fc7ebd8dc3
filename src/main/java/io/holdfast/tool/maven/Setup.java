package io.holdfast.tool.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoFailureException;
import org.aspectj.bridge.Version;
import org.jspecify.annotations.Nullable;

/**
 * Finds the mistakes in a pom that ajc reports cryptically or not at all, and those that would undo a weaving.
 *
 * <p>Whether the classes were woven is left to the checker, which can see it, whatever wove them.
 */
public final class Setup {
    static final String HOLDFAST = "io.holdfast:holdfast";
    private static final String AJC_PLUGIN = "org.codehaus.mojo:aspectj-maven-plugin";
    static final String JAVAC = "org.apache.maven.plugins:maven-compiler-plugin";
    private static final String AJC_PLUGIN_VERSION = "1.16.1";

    /** The values of complianceLevel that {@link #AJC_PLUGIN_VERSION} hands to ajc. It drops any other without a word. */
    private static final Pattern KNOWN_LEVEL = Pattern.compile("1\\.[3-9]|9|1[0-7]|21|25");

    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

    /** The plugins that compile into the folders of classes, and their goals for the main and for the test classes. */
    private static final Map<String, List<String>> COMPILERS = Map.of(
            JAVAC,
            List.of("compile", "testCompile"),
            AJC_PLUGIN,
            List.of("compile", "test-compile"),
            "org.jetbrains.kotlin:kotlin-maven-plugin",
            List.of("compile", "test-compile"),
            "net.alchim31.maven:scala-maven-plugin",
            List.of("compile", "testCompile"),
            "org.codehaus.gmavenplus:gmavenplus-plugin",
            List.of("compile", "compileTests"));

    private static final List<String> COVERAGE_TOOLS =
            List.of("org.jacoco:jacoco-maven-plugin", "org.pitest:pitest-maven");

    private final Model model;

    public Setup(Model model) {
        this.model = model;
    }

    /**
     * Judges the pom for the goal {@code weave} or {@code test-weave}.
     *
     * @param phase the phase that the goal runs in, or null if it was named on the command line
     */
    List<String> mistakesForWeave(boolean tests, @Nullable String phase) {
        Set<String> mistakes = new LinkedHashSet<>();
        plugin(HOLDFAST).ifPresent(holdfast -> {
            checkVersion(holdfast, mistakes);
            if (phase != null && phase.equals(tests ? "test-compile" : "compile")) {
                List<Plugin> plugins = model.getBuild().getPlugins();
                plugins.subList(plugins.indexOf(holdfast) + 1, plugins.size()).stream()
                        .filter(later -> compilesInItsTurn(later, tests, phase))
                        .forEach(
                                later -> mistakes.add(later.getArtifactId() + " would compile after Holdfast has woven,"
                                        + " and leave its classes unwoven. List it above the Holdfast plugin."));
            }
        });
        return List.copyOf(mistakes);
    }

    /** Judges the pom for aspectj-maven-plugin. */
    public List<String> mistakesForAjc() {
        Set<String> mistakes = new LinkedHashSet<>();
        Optional<Plugin> checker = plugin(HOLDFAST);
        checker.ifPresent(found -> checkVersion(found, mistakes));
        plugin(AJC_PLUGIN).filter(ajcPlugin -> !weavings(ajcPlugin).isEmpty()).ifPresent(ajcPlugin -> {
            checkCompiler(ajcPlugin, mistakes);
            for (Execution weaving : weavings(ajcPlugin)) {
                checkOptions(weaving, mistakes);
                checkSources(weaving, mistakes);
                plugin(JAVAC).ifPresent(javac -> checkAgainstJavac(weaving, javac, mistakes));
            }
            checker.ifPresent(found -> checkOrder(ajcPlugin, found, mistakes));
        });
        return List.copyOf(mistakes);
    }

    /** What works with aspectj-maven-plugin as the pom has it, but perhaps not as the user expects. */
    public List<String> warningsAboutAjc() {
        return Stream.concat(newerAjc().stream(), misledTools()).toList();
    }

    /** The weaver, if it runs too, weaves ajc's classes anew. */
    private Stream<String> misledTools() {
        boolean byAjc = plugin(AJC_PLUGIN)
                        .filter(ajcPlugin -> !weavings(ajcPlugin).isEmpty())
                        .isPresent()
                && plugin(HOLDFAST).stream().flatMap(Execution::allOf).noneMatch(execution -> execution.runs("weave"));
        return COVERAGE_TOOLS.stream()
                .flatMap(key -> byAjc ? plugin(key).stream() : Stream.empty())
                .map(tool -> tool.getArtifactId() + " misreports classes that aspectj-maven-plugin has woven: it passes"
                        + " over the method bodies that ajc moves, and counts Holdfast's code as yours. Weave with the"
                        + " goals weave and test-weave instead.");
    }

    /** The aspects rely on the order in which ajc applies declarations, which a newer ajc is free to change. */
    private Optional<String> newerAjc() {
        return plugin(AJC_PLUGIN)
                .filter(ajcPlugin -> !weavings(ajcPlugin).isEmpty())
                .flatMap(Setup::ajcVersion)
                .filter(version -> compare(version, Version.getText()) > 0)
                .map(version -> "aspectjtools " + version + " is newer than the ajc that Holdfast is tested with, and"
                        + " may weave its aspects differently. Set its version to " + Version.getText()
                        + " in the <dependencies> of aspectj-maven-plugin.");
    }

    private static Optional<String> ajcVersion(Plugin ajcPlugin) {
        return dependency(ajcPlugin.getDependencies(), "org.aspectj:aspectjtools")
                .map(Dependency::getVersion);
    }

    /** Maven runs a default execution first, wherever its plugin is listed. */
    private static boolean compilesInItsTurn(Plugin plugin, boolean tests, String phase) {
        List<String> goals = COMPILERS.get(plugin.getKey());
        return goals != null
                && Execution.allOf(plugin)
                        .anyMatch(execution -> execution.runs(goals.get(tests ? 1 : 0))
                                && execution.mayBeIn(phase)
                                && !execution.isDefault()
                                && !execution.has("outputDirectory"));
    }

    public static void failOn(List<String> mistakes) throws MojoFailureException {
        if (!mistakes.isEmpty()) {
            List<String> lines = new ArrayList<>(List.of("The pom is not set up for Holdfast."));
            lines.addAll(mistakes);
            throw new MojoFailureException(String.join(System.lineSeparator(), lines));
        }
    }

    private void checkVersion(Plugin checker, Set<String> mistakes) {
        dependency(model.getDependencies(), HOLDFAST)
                .map(Dependency::getVersion)
                .filter(version -> !version.equals(checker.getVersion()))
                .ifPresent(version -> mistakes.add("The Holdfast plugin has version " + checker.getVersion()
                        + " and the dependency has " + version + ", so their rules differ. Give both one version."));
    }

    private static void checkCompiler(Plugin ajcPlugin, Set<String> mistakes) {
        String aspectjVersion = Version.getText();
        Optional<String> version = ajcVersion(ajcPlugin);
        if (version.isEmpty()) {
            mistakes.add("aspectj-maven-plugin would run its own ajc, which is too old. Add this inside its <plugin>:"
                    + " <dependencies><dependency><groupId>org.aspectj</groupId><artifactId>aspectjtools</artifactId>"
                    + "<version>" + aspectjVersion + "</version></dependency></dependencies>");
        } else if (compare(version.get(), aspectjVersion) < 0) {
            mistakes.add("aspectjtools " + version.get() + " is older than the ajc that compiled Holdfast. Set its"
                    + " version to " + aspectjVersion + " in the <dependencies> of aspectj-maven-plugin.");
        }
    }

    private static void checkOptions(Execution weaving, Set<String> mistakes) {
        Plugin ajcPlugin = weaving.plugin();
        int age = compare(Objects.requireNonNullElse(ajcPlugin.getVersion(), AJC_PLUGIN_VERSION), AJC_PLUGIN_VERSION);
        if (age < 0) {
            mistakes.add("aspectj-maven-plugin " + ajcPlugin.getVersion() + " is older than Holdfast supports. Set its"
                    + " version to " + AJC_PLUGIN_VERSION + ".");
        }
        String level = weaving.option("complianceLevel");
        if (level.isEmpty()) {
            mistakes.add("aspectj-maven-plugin has no Java level, and would compile for Java 1.4. Add"
                    + " <complianceLevel>17</complianceLevel>, or 21 or 25, to its <configuration>.");
        } else if (age == 0
                && !KNOWN_LEVEL.matcher(level).matches()
                && weaving.option("source").isEmpty()) {
            mistakes.add("aspectj-maven-plugin drops the complianceLevel " + level + ", and would compile for Java 8."
                    + " Use 17, 21 or 25, or add <source>" + level + "</source><target>" + level
                    + "</target> beside it.");
        }
        if (!Boolean.parseBoolean(weaving.option("forceAjcCompile"))) {
            mistakes.add("aspectj-maven-plugin would skip ajc when a failed build is repeated. Add"
                    + " <forceAjcCompile>true</forceAjcCompile> to its <configuration>.");
        }
    }

    private void checkSources(Execution weaving, Set<String> mistakes) {
        if (!weaving.runs("compile") || weaving.has("sources") || weaving.has("includes") || weaving.has("excludes")) {
            // Someone has chosen what ajc compiles, and only ajc can tell whether the choice is right.
            return;
        }
        if (dependency(model.getDependencies(), "org.projectlombok:lombok")
                .filter(lombok -> !"test".equals(lombok.getScope()))
                .isPresent()) {
            mistakes.add(
                    "ajc would compile the sources, and leave out all that Lombok generates. Use Holdfast's goals weave and"
                            + " test-weave, or give aspectj-maven-plugin <sources/> and <weaveDirectories>, as the README shows.");
        }
        if (Files.exists(Path.of(model.getBuild().getSourceDirectory(), "module-info.java"))
                && !weaving.has("javaModules")) {
            mistakes.add("ajc would compile module-info.java, and then find no dependency. Add"
                    + " <excludes><exclude>module-info.java</exclude></excludes> to the <configuration> of"
                    + " aspectj-maven-plugin.");
        }
    }

    private void checkAgainstJavac(Execution weaving, Plugin javac, Set<String> mistakes) {
        if (!weaving.runs("compile")) {
            return;
        }
        List<Plugin> plugins = model.getBuild().getPlugins();
        for (Execution compiling :
                Execution.allOf(javac).filter(Execution::compilesMainClasses).toList()) {
            // Maven runs a default execution first, wherever its plugin is listed.
            if (!compiling.isDefault()
                    && compiling.mayBeIn("compile")
                    && weaving.mayBeIn("compile")
                    && plugins.indexOf(javac) > plugins.indexOf(weaving.plugin())) {
                mistakes.add("maven-compiler-plugin would overwrite the woven classes. Move it above"
                        + " aspectj-maven-plugin.");
            }
            if (!weaving.has("sources")) {
                checkDroppedOptions(compiling, weaving, mistakes);
            }
        }
    }

    /** ajc compiles the sources again, and knows nothing of what javac was told. */
    private void checkDroppedOptions(Execution compiling, Execution weaving, Set<String> mistakes) {
        if (Boolean.parseBoolean(javacOption(compiling, "parameters"))
                && !Boolean.parseBoolean(weaving.option("parameters"))) {
            mistakes.add("ajc would drop the parameter names that javac is told to keep. Add"
                    + " <parameters>true</parameters> to the <configuration> of aspectj-maven-plugin.");
        }
        String release = javacOption(compiling, "release");
        String level = weaving.option(weaving.has("target") ? "target" : "complianceLevel");
        if (!release.isEmpty() && compare(level, release) > 0) {
            mistakes.add("ajc would write classes for a newer Java than the release, " + release + ", that javac is"
                    + " given. Lower the complianceLevel of aspectj-maven-plugin, or raise the release.");
        }
    }

    private String javacOption(Execution compiling, String name) {
        return compiling.has(name)
                ? compiling.option(name)
                : model.getProperties()
                        .getProperty("maven.compiler." + name, "")
                        .strip();
    }

    private void checkOrder(Plugin ajcPlugin, Plugin checker, Set<String> mistakes) {
        List<Plugin> plugins = model.getBuild().getPlugins();
        if (plugins.indexOf(checker) < plugins.indexOf(ajcPlugin)
                && runsInCompilePhase(checker, "check")
                && runsInCompilePhase(ajcPlugin, "compile")) {
            mistakes.add("The Holdfast plugin would check the classes before they are woven. Move it below"
                    + " aspectj-maven-plugin.");
        }
    }

    private Optional<Plugin> plugin(String key) {
        return Optional.ofNullable(model.getBuild().getPluginsAsMap().get(key));
    }

    private static Optional<Dependency> dependency(List<Dependency> dependencies, String key) {
        return dependencies.stream()
                .filter(dependency -> key.equals(dependency.getGroupId() + ":" + dependency.getArtifactId()))
                .findFirst();
    }

    private static List<Execution> weavings(Plugin ajcPlugin) {
        return Execution.allOf(ajcPlugin)
                .filter(execution -> execution.runs("compile") || execution.runs("test-compile"))
                .toList();
    }

    private static boolean runsInCompilePhase(Plugin plugin, String goal) {
        return Execution.allOf(plugin).anyMatch(execution -> execution.runs(goal) && execution.mayBeIn("compile"));
    }

    private static int compare(String version, String other) {
        return Arrays.compare(numbers(version), numbers(other));
    }

    private static int[] numbers(String version) {
        return NUMBER.matcher(version)
                .results()
                .mapToInt(number -> Integer.parseInt(number.group()))
                .toArray();
    }
}
