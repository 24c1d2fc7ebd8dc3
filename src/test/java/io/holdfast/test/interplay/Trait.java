package io.holdfast.test.interplay;

/** A feature, and the source text that turns it on. */
enum Trait {
    WRITE_ONCE(Place.FIELD, "@WriteOnce"),
    MONOTONIC(Place.FIELD, "@Monotonic"),
    ACCESSOR_ONLY(Place.FIELD, "@AccessorOnly"),
    STORED(Place.FIELD, "@Stored"),
    LAZY(Place.GETTER, "@Lazy"),
    ONCE(Place.GETTER, "@Once"),
    CACHED(Place.GETTER, "@Cached(ttl = 1, unit = java.util.concurrent.TimeUnit.DAYS)"),
    /** It makes the class reactive too. */
    COMPUTED(Place.GETTER, "@Computed"),
    INTERCEPT(Place.GETTER, "@Intercept(Stage.Logging.class)"),
    REDIRECT(Place.GETTER, "@Redirect(when = \"away\", to = \"other\")"),
    REQUIRES_INIT(Place.GETTER, "@RequiresInit"),
    CALL_SUPER(Place.SUPER_GETTER, "@CallSuper"),
    MUST_OVERRIDE(Place.SUPER_GETTER, "@MustOverride"),
    REQUIRES_CONSTRUCTOR(Place.CLASS, "@RequiresConstructor({})"),
    IMMUTABLE(Place.CLASS, "@Immutable"),
    GUARDED(Place.CLASS, "@Guarded"),
    REACTIVE(Place.CLASS, "@Reactive"),
    FREEZABLE(Place.INTERFACE, ", Freezable"),
    GET_HOOK(Place.INTERFACE, ", GetHook"),
    SET_HOOK(Place.INTERFACE, ", SetHook"),
    OBSERVABLE(Place.INTERFACE, ", ObservableBean"),
    TRACKED(Place.INTERFACE, ", Tracked"),
    FORWARDABLE(Place.INTERFACE, ", Forwardable"),
    ALLOW_SAME(WRITE_ONCE, "@WriteOnce(allowSame = true)"),
    /** The field is an {@code Integer}, and its accessors turn 0 into null and back. */
    IGNORE_NULL(WRITE_ONCE, "@WriteOnce(ignoreNull = true)"),
    OWN_ANNOTATION(INTERCEPT, "@Stage.Logged"),
    TEXT_STORE(STORED, "@Stored"),
    BOUND_CONSTRUCTOR(REQUIRES_CONSTRUCTOR, ""),
    /** The getter is exempt, and the setter works through a private method that takes the lock. */
    CHOSEN_LOCK(GUARDED, "@Guarded"),
    /** The accessors give up the lock halfway. */
    AWAIT(GUARDED, "@Guarded");

    enum Place {
        FIELD,
        GETTER,
        SUPER_GETTER,
        CLASS,
        INTERFACE
    }

    final Place place;
    final String text;

    /** The feature of which this is another form, or itself. */
    final Trait base;

    Trait(Trait base, String text) {
        this.base = base;
        this.place = base.place;
        this.text = text;
    }

    Trait(Place place, String text) {
        this.base = this;
        this.place = place;
        this.text = text;
    }

    boolean isOfAMember() {
        return place != Place.CLASS && place != Place.INTERFACE;
    }

    boolean isCache() {
        return this == LAZY || this == ONCE || this == CACHED || this == COMPUTED;
    }
}
