package holdfast.bench.report;

import java.io.IOException;
import java.nio.file.Path;

/** One kind of class in its three forms. Each jar has its classes in a folder beside it, and so have the sources. */
record StartupJars(Path woven, Path unwoven, Path byHand) {
    static StartupJars build(String kind, int classes, Route route, Path parent)
            throws IOException, InterruptedException {
        Path folder = Jars.cleaned(parent.resolve(kind));
        Path unwoven = compile(kind, "holdfast", classes, folder.resolve("unwoven"));
        Path byHand = compile(kind, "by-hand", classes, folder.resolve("by-hand"));
        Path woven = folder.resolve("woven");
        Jars.weave(route, unwoven, woven);
        return new StartupJars(Jars.pack(woven), Jars.pack(unwoven), Jars.pack(byHand));
    }

    /** The jar whose main class runs another jar in a child loader. */
    static Path launcher(Path parent) throws IOException {
        Path sources = Jars.cleaned(parent.resolve("launcher-sources"));
        Path classes = Jars.cleaned(parent.resolve("launcher"));
        StartupSources.writeLauncher(sources);
        Jars.compile(sources, classes);
        return Jars.pack(classes);
    }

    private static Path compile(String kind, String side, int classes, Path output) throws IOException {
        Path sources = output.resolveSibling(side + "-sources");
        StartupSources.write(kind, side, classes, sources);
        Jars.compile(sources, output);
        return output;
    }
}
