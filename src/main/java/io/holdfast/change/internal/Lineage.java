package io.holdfast.change.internal;

import io.holdfast.change.internal.Member.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A walk up from some edited objects, along their links, to the beans that have listeners. */
final class Lineage {
    /** The order in which a {@link Family} comes to the children of one object. */
    private static final Comparator<Link> ORDER = Comparator.<Link>comparingInt(
                    link -> DeepField.of(link.holding.owner.getClass()).indexOf(link.holding.field))
            .thenComparingInt(link -> link.place.position);

    /** Of the beans above, the nearest first. */
    final List<Listeners> listening = new ArrayList<>();

    /** By parent. A parent that is only possible has an entry too. */
    private final IdentityHashMap<Object, List<Link>> links = new IdentityHashMap<>(4);

    /** Whether each object of the walk has a listener or has led on to a new parent. Every link is useful then. */
    private boolean endsOnlyInListeners = true;

    private Lineage(List<Object> edited, boolean onlyPresent) {
        List<Object> open = new ArrayList<>(edited);
        for (int i = 0; i < open.size(); i++) {
            Object child = open.get(i);
            int reached = open.size();
            for (Holding holding : Parents.of(child)) {
                int version = holding.version();
                Step place = onlyPresent ? holding.placeOf(child) : null;
                if (place != null) {
                    reach(holding.owner, open).add(new Link(holding, child, place));
                } else if (!onlyPresent) {
                    reach(holding.owner, open);
                } else if (holding.owner != edited.get(0)) {
                    // The object that is being edited may be about to get the child.
                    holding.unlink(child, version);
                }
            }
            endsOnlyInListeners &= open.size() > reached || Listeners.activeOn(child) != null;
        }
        links.values().forEach(Lineage::sort);
    }

    /** The order decides which of two ways to an object is its path. It must be the one that {@code changes()} takes. */
    private static void sort(List<Link> children) {
        if (children.size() > 1) {
            boolean renumbered = false;
            for (Link link : children) {
                renumbered |= link.holding.reorderPlaces();
            }
            if (renumbered) {
                children.replaceAll(link -> new Link(
                        link.holding,
                        link.child,
                        Objects.requireNonNullElse(link.holding.placeOf(link.child), link.place)));
            }
            children.sort(ORDER);
        }
    }

    /** Finds what is above the objects now. It drops the links that lead to no listener, so that no write walks them again. */
    static Lineage of(List<Object> edited) {
        Lineage lineage = new Lineage(edited, true);
        List<Link> useless = lineage.uselessLinks();
        if (!useless.isEmpty()) {
            int[] versions =
                    useless.stream().mapToInt(link -> link.holding.doubt()).toArray();
            // A listener that came before the doubt is found now. One that comes after it changes the version.
            Lineage again = new Lineage(edited, true);
            Set<Object> heard = again.heard();
            for (int i = 0; i < versions.length; i++) {
                Link link = useless.get(i);
                if (again.links.containsKey(link.holding.owner) && !heard.contains(link.holding.owner)) {
                    link.holding.unlink(link.child, versions[i]);
                }
            }
        }
        return lineage;
    }

    /** The listeners above the objects, also through parents that have adopted a child and do not hold it yet. */
    static List<Listeners> possibleListeners(List<Object> edited) {
        return new Lineage(edited, false).listening;
    }

    /** A bean and the objects of this walk that are below it, each with its shortest path. */
    List<Member> below(Object bean) {
        Family family = new Family(bean, false);
        for (Member member = family.next(); member != null; member = family.next()) {
            for (Link link : linksOf(member.object)) {
                family.add(link.child, link.place.after(member.step));
            }
        }
        return family.members();
    }

    private List<Link> reach(Object parent, List<Object> open) {
        List<Link> children = links.get(parent);
        if (children == null) {
            children = new ArrayList<>(1);
            links.put(parent, children);
            open.add(parent);
            Listeners listeners = Listeners.activeOn(parent);
            if (listeners != null) {
                listening.add(listeners);
            }
        }
        return children;
    }

    private List<Link> linksOf(@Nullable Object parent) {
        return links.getOrDefault(parent, List.of());
    }

    private List<Link> uselessLinks() {
        if (endsOnlyInListeners) {
            return List.of();
        }
        Set<Object> heard = heard();
        List<Link> useless = new ArrayList<>();
        links.forEach((parent, children) -> useless.addAll(heard.contains(parent) ? List.of() : children));
        return useless;
    }

    /** The beans with listeners, and the objects of this walk that are below one. */
    private Set<Object> heard() {
        Set<Object> heard = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Object> open = new ArrayList<>();
        listening.forEach(listeners -> open.add(listeners.bean));
        for (int i = 0; i < open.size(); i++) {
            if (heard.add(open.get(i))) {
                linksOf(open.get(i)).forEach(link -> open.add(link.child));
            }
        }
        return heard;
    }

    /** Not a record, whose equals would call the child's. */
    private static final class Link {
        final Holding holding;
        final Object child;
        final Step place;

        Link(Holding holding, Object child, Step place) {
            this.holding = holding;
            this.child = child;
            this.place = place;
        }
    }
}
