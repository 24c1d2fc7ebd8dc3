package holdfast.bench.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Writes the programs that {@link Startup} times, from the templates in the resource folder {@code startup}.
 *
 * <p>Each kind of class has a folder there. It holds the class for each side, any code that all classes of a side
 * share, and statements that both sides run: {@code use.txt} is timed, and {@code rules.txt} tries to break the rules.
 */
final class StartupSources {
    /** The programs have a package of their own, so that they can be left out of the size. */
    static final String MAIN_PACKAGE = "startup.main";

    static final String USE_ONE = MAIN_PACKAGE + ".One";
    static final String USE_ALL = MAIN_PACKAGE + ".All";
    static final String RULES = MAIN_PACKAGE + ".Rules";
    static final String LAUNCHER = "launcher.Launcher";

    private static final String PLACEHOLDER = "ITEM";
    private static final int INDENT = 8;

    private StartupSources() {}

    /** The side is {@code holdfast} or {@code by-hand}. */
    static void write(String kind, String side, int classes, Path folder) throws IOException {
        String item = template(kind + "/" + side);
        for (int i = 0; i < classes; i++) {
            save(folder, "startup." + item(i), item.replace(PLACEHOLDER, item(i)));
        }
        String shared = kind + "/" + side + "-shared";
        if (find(shared) != null) {
            save(folder, "startup.Shared", template(shared));
        }
        save(folder, USE_ONE, program(USE_ONE, kind, 1));
        save(folder, USE_ALL, program(USE_ALL, kind, classes));
        String rules = template(kind + "/rules").replace(PLACEHOLDER, item(0));
        save(folder, RULES, template("rules").replace("STATEMENTS", rules.indent(INDENT)));
    }

    static void writeLauncher(Path folder) throws IOException {
        save(folder, LAUNCHER, template("launcher"));
    }

    /** Each class is used in a method of its own, because one method for all would exceed the JVM's limit. */
    private static String program(String name, String kind, int classes) throws IOException {
        String use = template(kind + "/use").indent(INDENT);
        StringBuilder calls = new StringBuilder();
        StringBuilder methods = new StringBuilder();
        for (int i = 0; i < classes; i++) {
            calls.append(("use" + item(i) + "();").indent(INDENT));
            methods.append("    private static void use" + item(i) + "() {\n")
                    .append(use.replace(PLACEHOLDER, item(i)))
                    .append("    }\n\n");
        }
        return template("main")
                .replace("NAME", name.substring(MAIN_PACKAGE.length() + 1))
                .replace("CALLS", calls)
                .replace("METHODS", methods);
    }

    private static String item(int number) {
        return "Item" + number;
    }

    private static void save(Path folder, String className, String source) throws IOException {
        Path file = folder.resolve(className.replace('.', '/') + ".java");
        Files.createDirectories(file.getParent());
        Files.writeString(file, source);
    }

    private static String template(String name) throws IOException {
        URL resource = find(name);
        if (resource == null) {
            throw new FileNotFoundException("No template is named " + name);
        }
        try (InputStream text = resource.openStream()) {
            return new String(text.readAllBytes(), UTF_8);
        }
    }

    private static URL find(String name) {
        return StartupSources.class.getResource("/startup/" + name + ".txt");
    }
}
