package io.holdfast.internal.collection;

/** What every view of a watched collection implements. It is public because a proxy class has to name it. */
public interface WatchedView {
    /** Makes serialization write a plain collection. */
    Object writeReplace();
}
