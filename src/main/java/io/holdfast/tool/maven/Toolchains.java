package io.holdfast.tool.maven;

import io.holdfast.tool.classfile.Jdk;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;

/** Reads Maven's choice of a toolchain. */
final class Toolchains {
    private Toolchains() {}

    /** The JDK that javac has compiled against. It is opened when asked for, which can fail. */
    static Supplier<Jdk> jdk(ToolchainManager toolchains, MavenSession session) {
        Toolchain toolchain = toolchains.getToolchainFromBuildContext("jdk", session);
        String javac = toolchain == null ? null : toolchain.findTool("javac");
        return () -> javac == null
                ? Jdk.running()
                : Jdk.at(Path.of(javac, "..", "..").normalize());
    }
}
