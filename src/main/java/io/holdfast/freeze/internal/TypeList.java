package io.holdfast.freeze.internal;

import io.holdfast.internal.message.Rule;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** One file {@code META-INF/holdfast/immutable-types}. The checker and the run time both read it through this class. */
public record TypeList(String origin, List<Line> lines) {
    public static final String PATH = "META-INF/holdfast/immutable-types";

    public static final Rule NOT_A_CLASS = new Rule(
            "immutable-type-unknown",
            "\"%s\", in line %s of %s, is not a class on the class path. Write one full class name on each line, such as"
                    + " org.joda.time.DateTime, and start a comment with #.");

    private static final Pattern PADDING = Pattern.compile("^[\\s\\h\\p{Cf}]+|[\\s\\h\\p{Cf}\\x1A]+$");
    private static final Pattern NAME =
            Pattern.compile("\\p{javaJavaIdentifierStart}[\\p{javaJavaIdentifierPart}.&&\\P{Cc}]*");

    /** A line that is neither blank nor a comment. The first line of the file is number 1. */
    public record Line(int number, String name) {
        /** The binary names that it can stand for, since {@code Outer.Inner} may be written for {@code Outer$Inner}. */
        public List<String> spellings() {
            List<String> spellings = new ArrayList<>();
            for (String next = name; NAME.matcher(next).matches() && !spellings.contains(next); ) {
                spellings.add(next);
                next = next.replaceFirst("\\.(?=[^.]*$)", "\\$");
            }
            return spellings;
        }
    }

    public static TypeList read(String origin, byte[] file) {
        List<String> all = new String(file, charsetOf(file)).lines().toList();
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            String name = PADDING.matcher(all.get(i).split("#", -1)[0]).replaceAll("");
            if (!name.isEmpty()) {
                lines.add(new Line(i + 1, name));
            }
        }
        return new TypeList(origin, lines);
    }

    public String complaintAbout(Line line) {
        return NOT_A_CLASS.message(line.name(), line.number(), origin);
    }

    /** Windows tools often save UTF-16, which starts with a byte order mark. */
    private static Charset charsetOf(byte[] file) {
        int mark =
                file.length < 2 ? 0 : Short.toUnsignedInt(ByteBuffer.wrap(file).getShort());
        return mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    }
}
