package io.holdfast.junit.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The wording of what a scan has found. */
final class Notice {
    private static final String FRAME = "*".repeat(100);
    private static final int SHOWN = 20;

    private Notice() {}

    /** Empty if all is well. */
    static String about(ProjectScan scan) {
        List<String> lines = new ArrayList<>();
        if (!scan.unwoven().isEmpty()) {
            lines.add("HOLDFAST: these classes were not woven, so their rules are not enforced in this run:");
            list(scan.unwoven(), lines);
            lines.add("Add the goals weave and test-weave of the Holdfast plugin to the build. [not-woven]");
        }
        if (!scan.stale().isEmpty()) {
            lines.add("HOLDFAST: these classes were woven by an older Holdfast, and cannot run with this one:");
            list(scan.stale(), lines);
            lines.add("Delete the class files and rebuild, as mvn clean verify does. [stale-weaving]");
        }
        if (lines.isEmpty()) {
            return "";
        }
        lines.addAll(AgentOption.advice());
        lines.add(
                "The system property " + WeavingListener.PROPERTY + " makes this a failure (fail) or hides it (off).");
        lines.addAll(0, List.of("", FRAME));
        lines.addAll(List.of(FRAME, ""));
        return String.join(System.lineSeparator(), lines);
    }

    private static void list(Collection<String> names, List<String> lines) {
        names.stream().limit(SHOWN).forEach(name -> lines.add("    " + name));
        if (names.size() > SHOWN) {
            lines.add("    and " + (names.size() - SHOWN) + " more");
        }
    }
}
