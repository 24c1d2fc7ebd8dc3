package io.holdfast.internal;

/** Pointcuts for the features that guard field writes. */
public aspect Writes {
    /**
     * Code before super(...) or this(...). Advice that binds target() there makes the class fail verification, so every
     * such advice excludes this, and refuses the write with {@link AssignGuardedFieldAfterSuperCall}.
     */
    public pointcut beforeSuper(): withincode(new(..)) && !this(Object);
}
