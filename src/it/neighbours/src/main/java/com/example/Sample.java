package com.example;

import java.util.Objects;

/** What the samples have in common. Woven and unwoven samples share this class, which uses no feature. */
public abstract class Sample {
    public abstract String getName();

    /** Gives this object, or one like it, filled with data and with its feature at work. It needs no weaving. */
    public abstract Sample used();

    @Override
    public boolean equals(Object other) {
        return other instanceof Sample that && Objects.equals(getName(), that.getName());
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(getName());
    }
}
