package io.holdfast.test.support;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.json.JSONArray;
import org.json.JSONObject;

/** Eclipse's Java language server, used as VS Code uses it. Its Maven is offline, on the repository of the consumer builds. */
public final class LanguageServer implements AutoCloseable {
    /** An error or a warning that the editor shows. The file is relative to the workspace, and lines count from 1. */
    public record Marker(String file, int line, boolean error, String message) {}

    private static final long LIMIT_SECONDS = 180;

    // The protocol's numbers for a file event and for a severity.
    private static final int CREATED = 1;
    private static final int CHANGED = 2;
    private static final int DELETED = 3;
    private static final int ERROR = 1;
    private static final int WARNING = 2;

    private final Path workspace;
    private final Path state;
    private final Process process;
    private final JsonRpc rpc;
    private final Map<String, List<Marker>> markers = new HashMap<>();
    private final Map<String, Integer> publications = new HashMap<>();
    private boolean ready;
    private int updates;

    /** Opens a workspace and builds it. A second server with the same folder for its state is a restart. */
    public static LanguageServer open(Path installation, Path workspace, Path state) throws IOException {
        LanguageServer server = new LanguageServer(installation, workspace.toRealPath(), state);
        try {
            server.initialize();
            return server;
        } catch (IOException | RuntimeException | AssertionError e) {
            server.process.destroyForcibly();
            throw e;
        }
    }

    /** The folder of the {@code jdtls} on the {@code PATH}, laid out as by Eclipse, conda-forge or Homebrew. */
    public static Optional<Path> installation() throws IOException {
        for (String entry : System.getenv("PATH").split(File.pathSeparator, -1)) {
            if (Files.exists(Path.of(entry, "jdtls"))) {
                Path home = Path.of(entry, "jdtls").toRealPath().getParent().getParent();
                return Optional.of(Stream.of("libexec/jdtls", "libexec", "")
                        .map(home::resolve)
                        .filter(folder -> Files.isDirectory(folder.resolve("plugins")))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("No folder plugins in " + home)));
            }
        }
        return Optional.empty();
    }

    private LanguageServer(Path installation, Path workspace, Path state) throws IOException {
        this.workspace = workspace;
        this.state = Files.createDirectories(state);
        String system = System.getProperty("os.name");
        String configuration =
                system.startsWith("Mac") ? "config_mac" : system.startsWith("Windows") ? "config_win" : "config_linux";
        Path launcher = Compilers.files(installation.resolve("plugins"), ".jar").stream()
                .filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                .findFirst()
                .orElseThrow();
        List<String> command = new ArrayList<>(List.of(Jdks.tool25("java").toString()));
        command.addAll(Jdks.shortLived());
        command.addAll(List.of(
                "-Declipse.application=org.eclipse.jdt.ls.core.id1",
                "-Declipse.product=org.eclipse.jdt.ls.core.product",
                "-Dosgi.bundles.defaultStartLevel=4",
                "-Dosgi.sharedConfiguration.area=" + installation.resolve(configuration),
                "-Dosgi.sharedConfiguration.area.readOnly=true",
                "-Dosgi.configuration.cascaded=true",
                "--add-modules=ALL-SYSTEM",
                "--add-opens=java.base/java.util=ALL-UNNAMED",
                "--add-opens=java.base/java.lang=ALL-UNNAMED",
                // The server fetches a list of Gradle's versions when it starts. With no name resolved, it stays
                // offline.
                "-Djdk.net.hosts.file=" + Files.writeString(state.resolve("hosts"), "127.0.0.1 localhost\n"),
                "-jar",
                launcher.toString(),
                "-configuration",
                state.resolve("configuration").toString(),
                "-data",
                state.resolve("data").toString()));
        process = new ProcessBuilder(command)
                .directory(state.toFile())
                .redirectError(state.resolve("errors.log").toFile())
                .start();
        rpc = new JsonRpc(process, this::receive);
    }

    /** Writes a file, and waits for the build as VS Code does before it runs a program. */
    public void save(String file, String text) {
        boolean existed = Files.exists(workspace.resolve(file));
        Compilers.write(workspace, file, text);
        int updates = updates();
        announce(file, existed ? CHANGED : CREATED);
        if (file.endsWith("pom.xml")) {
            awaitThat(() -> updates() > updates);
        }
        build();
    }

    /** Replaces text, which must be there, and saves the file. */
    public void edit(String file, String from, String to) {
        save(file, Edits.replace(read(file), from, to));
    }

    public void delete(String file) throws IOException {
        Files.delete(workspace.resolve(file));
        announce(file, DELETED);
        build();
    }

    /** Shows a file in the editor. The server then reports its markers by another way, and later. */
    public void show(String file) {
        rpc.tell(
                "textDocument/didOpen",
                Map.of(
                        "textDocument",
                        Map.of("uri", uri(file), "languageId", "java", "version", 1, "text", read(file))));
    }

    public void hide(String file) {
        rpc.tell("textDocument/didClose", Map.of("textDocument", Map.of("uri", uri(file))));
    }

    /** Builds what has changed. The markers of files that are not shown are up to date afterwards. */
    public void build() {
        await(rpc.request("java/buildWorkspace", List.of(false)));
    }

    public synchronized List<Marker> markers() {
        return markers.values().stream().flatMap(List::stream).toList();
    }

    /** How often the server has sent the markers of a file. */
    public synchronized int publications(String file) {
        return publications.getOrDefault(file, 0);
    }

    /** Waits for markers that the server sends in its own time. */
    public void awaitMarkers(Predicate<List<Marker>> condition) {
        awaitThat(() -> condition.test(markers()));
    }

    @Override
    public void close() {
        try {
            await(rpc.request("shutdown", List.of()));
            rpc.tell("exit", List.of());
            await(process.onExit());
        } finally {
            process.destroyForcibly();
        }
    }

    private void initialize() throws IOException {
        String repository =
                "<localRepository>" + Path.of("target/it-repository").toAbsolutePath() + "</localRepository>";
        Path ours = Files.writeString(
                state.resolve("settings.xml"),
                Edits.replace(
                        Files.readString(Command.ConsumerSettings.FILE), "<settings>", "<settings>" + repository));
        // Maven uses a downloaded file only if it knows the mirror that the file came from.
        Path user = Path.of(System.getProperty("user.home"), ".m2", "settings.xml");
        Path mirrors = Files.exists(user) ? user : Path.of(System.getProperty("maven.home"), "conf", "settings.xml");
        Map<String, Object> settings = Map.of(
                "java.import.maven.offline.enabled",
                true,
                "java.import.gradle.enabled",
                false,
                "java.configuration.updateBuildConfiguration",
                "automatic",
                "java.configuration.maven.userSettings",
                ours.toString(),
                "java.configuration.maven.globalSettings",
                mirrors.toString());
        await(rpc.request(
                "initialize",
                Map.of(
                        "processId", ProcessHandle.current().pid(),
                        "rootUri", workspace.toUri().toString(),
                        "capabilities", Map.of(),
                        "initializationOptions", Map.of("settings", settings))));
        rpc.tell("initialized", Map.of());
        awaitThat(() -> ready);
        build();
    }

    /** The server handles file events in their order, and answers a deletion. So that answer shows that it has seen the file. */
    private void announce(String file, int type) {
        String fence = "fence.txt";
        int seen = publications(fence);
        rpc.tell(
                "workspace/didChangeWatchedFiles",
                Map.of(
                        "changes",
                        List.of(Map.of("uri", uri(file), "type", type), Map.of("uri", uri(fence), "type", DELETED))));
        awaitThat(() -> publications(fence) > seen);
    }

    /** How often the server has finished configuring projects from their poms, which it does in the background. */
    private synchronized int updates() {
        return updates;
    }

    private synchronized void receive(String method, JSONObject parameters) {
        if (method.equals("language/status") && parameters.getString("type").equals("ServiceReady")) {
            ready = true;
        } else if (method.equals("language/status")
                && parameters.getString("type").equals("ProjectStatus")) {
            updates++;
        } else if (method.equals("textDocument/publishDiagnostics")) {
            String file = workspace
                    .relativize(Path.of(URI.create(parameters.getString("uri"))))
                    .toString()
                    .replace(File.separatorChar, '/');
            JSONArray found = parameters.getJSONArray("diagnostics");
            markers.put(
                    file,
                    IntStream.range(0, found.length())
                            .mapToObj(found::getJSONObject)
                            .filter(marker -> marker.getInt("severity") <= WARNING)
                            .map(marker -> new Marker(
                                    file,
                                    (Integer) marker.query("/range/start/line") + 1,
                                    marker.getInt("severity") == ERROR,
                                    marker.getString("message")))
                            .toList());
            publications.merge(file, 1, Integer::sum);
        }
        notifyAll();
    }

    private synchronized void awaitThat(BooleanSupplier condition) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(LIMIT_SECONDS);
        try {
            while (!condition.getAsBoolean()) {
                if (end - System.nanoTime() <= 0) {
                    throw new AssertionError("The server did not get there. Its markers: " + markers());
                }
                TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
            }
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    private static void await(CompletableFuture<?> answer) {
        answer.orTimeout(LIMIT_SECONDS, TimeUnit.SECONDS).join();
    }

    private String uri(String file) {
        return workspace.resolve(file).toUri().toString();
    }

    private String read(String file) {
        try {
            return Files.readString(workspace.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
