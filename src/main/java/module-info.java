/** Guarantees that Java cannot express, enforced by aspects that ajc weaves into your classes. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // aspectjrt has a name but no descriptor.
module io.holdfast {
    requires transitive org.aspectj.runtime;
    requires static transitive java.desktop;
    requires static transitive java.prefs;
    requires static org.jspecify;

    // Copies makes objects without running a constructor.
    requires jdk.unsupported;

    // Only the checker and the weaver use ASM, and they run from their own jars or inside Maven.
    requires static org.objectweb.asm.tree.analysis;

    // Only the weave jar uses these, as an agent and on the command line.
    requires static java.instrument;
    requires static java.management;

    exports io.holdfast;
    exports io.holdfast.cache;
    exports io.holdfast.call;
    exports io.holdfast.change;
    exports io.holdfast.field;
    exports io.holdfast.forward;
    exports io.holdfast.freeze;
    exports io.holdfast.hook;
    exports io.holdfast.inherit;
    exports io.holdfast.init;
    exports io.holdfast.lock;
    exports io.holdfast.reactive;
    exports io.holdfast.store;

    // Not API. Woven classes link against these, so they cannot be hidden.
    exports io.holdfast.cache.internal;
    exports io.holdfast.call.internal;
    exports io.holdfast.change.internal;
    exports io.holdfast.field.internal;
    exports io.holdfast.forward.internal;
    exports io.holdfast.freeze.internal;
    exports io.holdfast.hook.internal;
    exports io.holdfast.inherit.internal;
    exports io.holdfast.init.internal;
    exports io.holdfast.internal;
    exports io.holdfast.internal.ajc;
    exports io.holdfast.internal.callback;
    exports io.holdfast.internal.collection;
    exports io.holdfast.internal.construction;
    exports io.holdfast.internal.hidden;
    exports io.holdfast.internal.joinpoint;
    exports io.holdfast.internal.known;
    exports io.holdfast.internal.state;
    exports io.holdfast.internal.verify;
    exports io.holdfast.lock.internal;
    exports io.holdfast.reactive.internal;
    exports io.holdfast.store.internal;

    // Not API either. Kryo constructs the serializer of the frozen collections.
    exports io.holdfast.freeze.internal.collection;

    // Stores and watched collections need the copies that freezing can make, and features do not know each other.
    uses io.holdfast.internal.callback.ContainerCopies;
    uses io.holdfast.internal.callback.DeepCopies;

    provides io.holdfast.internal.callback.ContainerCopies with
            io.holdfast.freeze.internal.collection.ShallowCopies;
    provides io.holdfast.internal.callback.DeepCopies with
            io.holdfast.freeze.internal.copy.ChangeableValues;
}
