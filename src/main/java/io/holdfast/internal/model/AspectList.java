package io.holdfast.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The list of Holdfast's aspects that ajc writes when it compiles them. {@code META-INF/aop.xml} has them too, but in a
 * merged jar an application's file can take its place.
 */
public final class AspectList {
    public static final String PATH = "META-INF/holdfast/aspects.xml";

    private static final Pattern ASPECT = Pattern.compile("<aspect name=\"([^\"]+)\"");

    private AspectList() {}

    /** The binary names, sorted so that nothing depends on how Holdfast was built. */
    public static List<String> read(InputStream list) throws IOException {
        return ASPECT.matcher(new String(list.readAllBytes(), UTF_8))
                .results()
                .map(entry -> entry.group(1))
                .sorted()
                .toList();
    }
}
