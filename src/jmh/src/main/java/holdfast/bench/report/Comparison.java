package holdfast.bench.report;

import java.util.List;

/** One operation, its benchmark, and what it is compared with. */
record Comparison(String operation, String benchmark, List<Baseline> baselines) {
    record Baseline(String name, String benchmark) {}

    private static final Baseline LOMBOK = peer("Lombok", "Caching.lazyLombok");
    private static final Baseline SPRING = peer("Spring AOP", "SpringProxy.call");
    private static final Baseline RECORD = peer("a record", "Freezing.immutableByHand");
    private static final Baseline FLAG = byHand("Initializing.byHand");
    private static final Baseline PLAIN_READ = peer("plain field", "FieldRules.readPlain");
    private static final Baseline SUPPORT = peer("`PropertyChangeSupport`", "Observing.observedByHand");

    static final List<Comparison> ALL = List.of(
            of("write to an unfrozen `Freezable`", "Freezing.write", byHand("Freezing.writeByHand")),
            of("read a scalar of a `Freezable`", "Freezing.read", byHand("Freezing.readByHand")),
            of("read a list of a `Freezable`", "Freezing.readList", byHand("Freezing.readListByHand")),
            of("`isFrozen()`", "Freezing.isFrozen", byHand("Freezing.isFrozenByHand")),
            of("construct an `@Immutable`", "Freezing.immutable", RECORD),
            of("construct an `@Immutable` of final fields", "Freezing.immutableOfFinals", RECORD),
            of("construct, first `@WriteOnce` write", "FieldRules.firstWrite", byHand("FieldRules.firstWriteByHand")),
            of("read a private `@WriteOnce` field", "FieldRules.readPrivate", PLAIN_READ),
            of("read a non-private `@WriteOnce` field", "FieldRules.readNonPrivate", PLAIN_READ),
            of("`@Monotonic` write", "FieldRules.monotonic", byHand("FieldRules.monotonicByHand")),
            of(
                    "`@Lazy` hit, first of eight",
                    "Caching.lazyFirst",
                    LOMBOK,
                    peer("jcabi-aspects", "Caching.lazyJcabi"),
                    peer("Guava", "Caching.lazyGuava"),
                    byHand("Caching.lazyByHand")),
            of("`@Lazy` hit, last of eight", "Caching.lazyLast", LOMBOK),
            of("`@Lazy` hit, static", "Caching.lazyStatic", LOMBOK),
            of("`@Once` hit", "Caching.once", byHand("Caching.lazyByHand")),
            of("`@Cached` hit", "Caching.cached", peer("Guava", "Caching.cachedGuava"), byHand("Caching.cachedByHand")),
            of("`@Computed` hit", "Reacting.hit", peer("`@Lazy`", "Caching.lazyFirst"), javaFx("Reacting.hit")),
            of("write to an input with no reader", "Reacting.write", javaFx("Reacting.write")),
            of("one write, then 1,000 dependents", "Reacting.fan1000", javaFx("Reacting.fan1000")),
            of("one write, then 10,000 dependents", "Reacting.fan10000", javaFx("Reacting.fan10000")),
            of("one write, then a chain of 1,000", "Reacting.chain1000", javaFx("Reacting.chain1000")),
            of("one write, then a chain of 10,000", "Reacting.chain10000", javaFx("Reacting.chain10000")),
            of("`get` on a watched list", "Reacting.listGet", peer("`ArrayList`", "Reacting.listGetPlain")),
            of(
                    "the same, without reading its field",
                    "Reacting.listGetFromView",
                    peer("`ArrayList`", "Reacting.listGetPlain")),
            of("`set` on a watched list", "Reacting.listSet", javaFx("Reacting.listSet")),
            of("`@RequiresInit` on the method", "Initializing.onMethod", FLAG),
            of("`@RequiresInit` on the class", "Initializing.onClass", FLAG),
            of("`GetHook` that proceeds", "Hooking.get", SPRING, byHand("Hooking.getByHand")),
            of("`SetHook` that proceeds", "Hooking.set", SPRING),
            of("interceptor that proceeds", "Calling.intercepted", SPRING, byHand("Calling.interceptedByHand")),
            of("`@Redirect`, switched off", "Calling.redirectOff", byHand("Calling.redirectOffByHand")),
            of(
                    "`@CallSuper` override and its super call",
                    "Inheriting.chain",
                    SPRING,
                    byHand("Inheriting.chainByHand"),
                    peer("plain super call", "Inheriting.chainPlain")),
            of(
                    "no rule, in a `@CallSuper` hierarchy",
                    "Inheriting.noRule",
                    peer("plain method", "Inheriting.noRuleByHand")),
            of("observed write, one listener", "Observing.observed", SUPPORT),
            of("the same, non-private reference field", "Observing.observedNonPrivate", SUPPORT),
            of("`Tracked` write", "Observing.tracked", byHand("Observing.trackedByHand")),
            of("`@Guarded` writer", "Locking.write", byHand("Locking.writeByHand")),
            of("`@Guarded` reader", "Locking.read", byHand("Locking.readByHand")),
            of("`@Stored` read from a map", "Indirection.storedRead", byHand("Indirection.storedReadByHand")),
            of("`@Stored` write to a map", "Indirection.storedWrite", byHand("Indirection.storedWriteByHand")),
            of("getter of a `Forwardable`", "Indirection.forwardable", byHand("Indirection.forwardableByHand")));

    private static Comparison of(String operation, String benchmark, Baseline... baselines) {
        return new Comparison(operation, benchmark, List.of(baselines));
    }

    private static Baseline byHand(String benchmark) {
        return peer("by hand", benchmark);
    }

    private static Baseline javaFx(String benchmark) {
        return peer("JavaFX", benchmark + "JavaFx");
    }

    private static Baseline peer(String name, String benchmark) {
        return new Baseline(name, benchmark);
    }
}
