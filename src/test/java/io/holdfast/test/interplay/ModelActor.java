package io.holdfast.test.interplay;

import io.holdfast.ViolationException;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.freeze.FrozenException;
import io.holdfast.inherit.SuperNotCalledException;
import io.holdfast.init.NotInitializedException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The order in which features meet, as plain Java. */
final class ModelActor implements Actor {
    private final Mix mix;
    private final Map<String, Integer> values = new HashMap<>();
    private final Map<String, Integer> cached = new HashMap<>();
    private final Map<String, Integer> oldValues = new LinkedHashMap<>();
    private boolean initialized;
    private boolean frozen;

    ModelActor(Mix mix) {
        this.mix = mix;
        this.frozen = mix.has(Trait.IMMUTABLE);
    }

    @Override
    public int get(String property) {
        if (mix.has(Trait.REQUIRES_INIT, property) && !initialized) {
            throw new NotInitializedException("");
        }
        log(Trait.INTERCEPT, property, "intercept");
        if (mix.has(Trait.REDIRECT, property) && Stage.away) {
            Stage.log("other");
            return Stage.OTHER;
        }
        log(Trait.GET_HOOK, property, "hook");
        if (cached.containsKey(property)) {
            return cached.get(property);
        }
        Stage.log("body");
        if (!Stage.skipSuper) {
            Stage.log("super");
        } else if (mix.has(Trait.CALL_SUPER, property)) {
            throw new SuperNotCalledException("");
        }
        if (mix.cachesOn(property) > 0) {
            cached.put(property, value(property));
        }
        return value(property);
    }

    @Override
    public void set(String property, int value) {
        log(Trait.SET_HOOK, property, "hook");
        check(property, value);
        if (isRepeat(property, value) || isNull(property, value)) {
            return;
        }
        int old = value(property);
        write(property, value);
        if (old != value) {
            oldValues.putIfAbsent(property, old);
            oldValues.remove(property, value);
            log(Trait.OBSERVABLE, property, "event " + entry(property, value));
        }
    }

    @Override
    public void open() {
        if (initialized) {
            throw new ViolationException("");
        }
        initialized = true;
    }

    @Override
    public void freeze() {
        frozen = true;
    }

    @Override
    public void invalidateCaches() {
        cached.keySet().removeIf(property -> !mix.has(Trait.ONCE, property) && !mix.has(Trait.COMPUTED, property));
    }

    @Override
    public void writeWhileReading() {
        if (mix.hasExemptSetter()) {
            log(Trait.SET_HOOK, "x", "hook");
        }
        throw new ViolationException("");
    }

    @Override
    public void forward() {
        if (frozen) {
            throw new ViolationException("");
        }
        List.of(values, cached, oldValues).forEach(Map::clear);
        initialized = false;
    }

    @Override
    public String changes() {
        return oldValues.entrySet().stream()
                .map(old -> entry(old.getKey(), old.getValue()))
                .toList()
                .toString();
    }

    @Override
    public void reject() {
        try {
            oldValues.forEach(this::check);
        } catch (ViolationException byAnyRule) {
            throw new ViolationException("");
        }
        oldValues.forEach(this::write);
        oldValues.forEach((property, old) -> log(Trait.OBSERVABLE, property, "event " + entry(property, old)));
        oldValues.clear();
    }

    @Override
    public void accept() {
        oldValues.clear();
    }

    private int value(String property) {
        return values.getOrDefault(property, 0);
    }

    private void check(String property, int value) {
        if (frozen) {
            throw new FrozenException("");
        }
        if (mix.has(Trait.MONOTONIC, property) && value < value(property)) {
            throw new ViolationException("");
        }
        if (mix.has(Trait.WRITE_ONCE, property) && values.containsKey(property) && !isRepeat(property, value)) {
            throw new AlreadyWrittenException("");
        }
    }

    private boolean isRepeat(String property, int value) {
        return mix.has(Trait.ALLOW_SAME, property) && values.containsKey(property) && value(property) == value;
    }

    private void write(String property, int value) {
        if (mix.has(Trait.COMPUTED, property) && !mix.has(Trait.STORED, property) && value != value(property)) {
            cached.remove(property);
        }
        values.put(property, value);
        log(Trait.STORED, property, "put " + entry(property, value));
    }

    private boolean isNull(String property, int value) {
        return value == 0 && mix.isNullable(property);
    }

    private String entry(String property, int value) {
        return property + "=" + (isNull(property, value) ? "null" : String.valueOf(value));
    }

    private void log(Trait trait, String property, String entry) {
        if (mix.has(trait, property)) {
            Stage.log(entry);
        }
    }
}
