package io.holdfast.tool.classfile;

/**
 * Walks a class signature as the JVM specification defines it, in section 4.7.9.1. ASM's reader would accept much that
 * reflection refuses. Each method takes the offset of a part, and gives the offset after it, or -1 if it is malformed.
 */
record SignatureGrammar(String text) {
    private static final int MALFORMED = -1;

    int afterParameters() {
        if (at(0) != '<') {
            return 0;
        }
        int next = 1;
        do {
            next = after(':', afterName(next));
            // The bound that is a class may be left out.
            next = at(next) == ':' ? next : afterReference(next);
            while (at(next) == ':') {
                next = afterReference(next + 1);
            }
        } while (next != MALFORMED && at(next) != '>');
        return after('>', next);
    }

    int afterClassType(int start) {
        int next = afterName(after('L', start));
        while (at(next) == '/') {
            next = afterName(next + 1);
        }
        next = afterArguments(next);
        while (at(next) == '.') {
            next = afterArguments(afterName(next + 1));
        }
        return after(';', next);
    }

    private int afterArguments(int start) {
        if (at(start) != '<') {
            return start;
        }
        int next = start + 1;
        do {
            next = switch (at(next)) {
                case '*' -> next + 1;
                case '+', '-' -> afterReference(next + 1);
                default -> afterReference(next);
            };
        } while (next != MALFORMED && at(next) != '>');
        return after('>', next);
    }

    private int afterReference(int start) {
        return switch (at(start)) {
            case 'T' -> after(';', afterName(start + 1));
            case '[' -> "BCDFIJSZ".indexOf(at(start + 1)) >= 0 ? start + 2 : afterReference(start + 1);
            default -> afterClassType(start);
        };
    }

    private int afterName(int start) {
        int next = start;
        while (".;[/<>:\0".indexOf(at(next)) < 0) {
            next++;
        }
        return next == start ? MALFORMED : next;
    }

    private int after(char expected, int offset) {
        return at(offset) == expected ? offset + 1 : MALFORMED;
    }

    private char at(int offset) {
        return offset >= 0 && offset < text.length() ? text.charAt(offset) : '\0';
    }
}
