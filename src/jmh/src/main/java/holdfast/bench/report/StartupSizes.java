package holdfast.bench.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LongSummaryStatistics;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Adds up the class files of {@link StartupJars}, uncompressed and without the programs that use them. */
final class StartupSizes {
    private static final String PROGRAMS = StartupSources.MAIN_PACKAGE.replace('.', '/') + "/";

    private final Table table = new Table(
            "class files", "woven: B", "unwoven: B", "by hand: B", "ratio", "files: woven", "unwoven", "by hand");

    void add(String description, StartupJars jars) throws IOException {
        LongSummaryStatistics woven = classFiles(jars.woven());
        LongSummaryStatistics unwoven = classFiles(jars.unwoven());
        LongSummaryStatistics byHand = classFiles(jars.byHand());
        table.row(
                description,
                Table.count(woven.getSum()),
                Table.count(unwoven.getSum()),
                Table.count(byHand.getSum()),
                Table.figure((double) woven.getSum() / byHand.getSum()),
                Table.count(woven.getCount()),
                Table.count(unwoven.getCount()),
                Table.count(byHand.getCount()));
    }

    Table table() {
        return table;
    }

    private static LongSummaryStatistics classFiles(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .filter(entry -> entry.getName().endsWith(".class")
                            && !entry.getName().startsWith(PROGRAMS))
                    .mapToLong(ZipEntry::getSize)
                    .summaryStatistics();
        }
    }
}
