package holdfast.bench.report;

import java.util.Locale;

/** A way to weave the measured classes. */
enum Route {
    WEAVE("Holdfast's weaver"),
    AJC("plain ajc");

    private final String weaver;

    Route(String weaver) {
        this.weaver = weaver;
    }

    static Route named(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT));
    }

    /** The value of {@code -Droute}. */
    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String weaver() {
        return weaver;
    }
}
