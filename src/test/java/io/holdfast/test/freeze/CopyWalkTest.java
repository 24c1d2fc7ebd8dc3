package io.holdfast.test.freeze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.Mutable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** How a copy tells objects apart, carries their fields over, and finds the path to what it refuses. */
class CopyWalkTest {
    static class Box implements Freezable {
        int number;
        Object first;
        String label;
        Object second;

        @Override
        public boolean equals(Object other) {
            throw new AssertionError("equals was called");
        }

        @Override
        public int hashCode() {
            throw new AssertionError("hashCode was called");
        }
    }

    static class Scalars implements Freezable {
        boolean flag = true;
        byte tiny = -1;
        short small = -2;
        char letter = 'x';
        List<String> between = new ArrayList<>(List.of("a"));
        float single = 1.5f;
        volatile long large = Long.MAX_VALUE;
        double precise = -0.0;
        Integer boxed = 1000;
        String text = "text";
        private final int fixed;

        Scalars(int fixed) {
            this.fixed = fixed;
        }
    }

    static class Lists implements Freezable {
        List<String> frozen;

        @Mutable
        List<String> writable;

        @Mutable
        List<String> writableAgain;
    }

    record Counted(int count, List<Object> items) {
        Counted {
            items = List.copyOf(items);
        }
    }

    @Test
    void fieldsOfEveryScalarTypeKeepTheirValues() {
        Scalars original = new Scalars(7);

        Scalars copy = Copies.thawed(original);

        assertThat(copy)
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes("ajc.*")
                .isEqualTo(original);
        assertThat(copy.boxed).isSameAs(original.boxed);
        assertThat(copy.between).isNotSameAs(original.between);
    }

    @Test
    void objectsWithTheSameIdentityHashGetACopyEach() {
        Map<Integer, Box> byHash = new HashMap<>();
        Box one = null;
        Box other = null;
        while (one == null) {
            other = new Box();
            one = byHash.put(System.identityHashCode(other), other);
        }
        one.number = 1;
        other.number = 2;

        Box[] copy = Copies.thawed(new Box[] {one, other, one, other});

        assertThat(copy).extracting(box -> box.number).containsExactly(1, 2, 1, 2);
        assertThat(copy[0] == copy[2] && copy[1] == copy[3]).isTrue();
    }

    @Test
    void sharingIsKeptAmongThousandsOfObjects() {
        int count = 5000;
        Box[] twice = new Box[2 * count];
        for (int i = 0; i < count; i++) {
            twice[i] = new Box();
            twice[i].number = i;
            twice[count + i] = twice[i];
        }

        Box[] copy = Copies.thawed(twice);

        for (int i = 0; i < count; i++) {
            assertThat(copy[i].number).isEqualTo(i);
            assertThat(copy[i] == copy[count + i] && copy[i] != twice[i]).isTrue();
        }
    }

    @Test
    void aCollectionThatNeedsASecondCopySharesThatOneFromThenOn() {
        Lists lists = new Lists();
        lists.frozen = new ArrayList<>(List.of("a"));
        lists.writable = lists.frozen;
        lists.writableAgain = lists.frozen;

        Lists copy = Copies.frozen(lists);

        assertThat(copy.writable).isNotSameAs(copy.frozen).isSameAs(copy.writableAgain);
    }

    @Test
    void aPathLeadsPastFinishedSiblingsAndThroughEveryKindOfHolder() {
        Box root = new Box();
        Box inner = new Box();
        inner.first = root;
        inner.second = new Counted(1, List.of(new Box(), Map.entry("key", new Random(1))));
        root.first = new Box[] {new Box()};
        root.second = Map.of("key", new Object[] {root.first, Optional.of(inner)});

        assertThatThrownBy(() -> Copies.thawed(root))
                .hasMessageStartingWith("CopyWalkTest.Box.second[0].value[1].second.items[1].value cannot be copied");
    }

    @Test
    void aRecordThatIsRefusedAfterTheWalkIsNamedByTheFirstPathToIt() {
        Box box = new Box();
        Counted record = new Counted(1, List.of(box));
        box.first = record;
        box.second = record;

        assertThatThrownBy(() -> Copies.thawed(new Object[] {new Box(), record.items()}))
                .hasMessageStartingWith("Object[][1][0].first.items cannot be copied: it leads back to its record");
    }

    @Test
    void aRefusedRootIsNamedByItsClass() {
        assertThatThrownBy(() -> Copies.thawed(new Random(1))).hasMessageStartingWith("Random cannot be copied");
    }
}
