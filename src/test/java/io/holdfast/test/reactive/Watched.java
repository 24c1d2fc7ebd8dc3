package io.holdfast.test.reactive;

import io.holdfast.change.Deep;
import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.freeze.Freezable;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;

/** Has a watched field of each kind, which both features watch. */
@Reactive
class Watched implements Tracked, ObservableBean, Serializable, Cloneable, Freezable {
    private static final long serialVersionUID = 1;

    @Deep
    Collection<String> collection;

    @Deep
    List<String> list;

    @Deep
    Set<String> set;

    @Deep
    Queue<String> queue;

    @Deep
    Map<String, String> map;

    @Deep
    final List<String> always = new ArrayList<>();

    @Computed
    String text() {
        return Stream.of(collection, list, set, queue, map, always)
                .filter(Objects::nonNull)
                .toList()
                .toString();
    }

    String textAfresh() {
        return Stream.of(collection, list, set, queue, map, always)
                .filter(Objects::nonNull)
                .toList()
                .toString();
    }

    Watched copy() throws CloneNotSupportedException {
        return (Watched) super.clone();
    }

    @Override
    public Watched clone() throws CloneNotSupportedException {
        return (Watched) super.clone();
    }
}
