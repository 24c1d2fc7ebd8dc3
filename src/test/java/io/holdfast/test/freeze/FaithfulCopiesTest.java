package io.holdfast.test.freeze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.Fields;
import io.holdfast.field.WriteOnce;
import io.holdfast.forward.Forwardable;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.Freezable;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.Queue;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** What a copy has to keep, although no field or element shows it. */
class FaithfulCopiesTest {
    static class Holder implements Freezable {
        Object any;
        Collection<String> names;
        Queue<Integer> queue;

        @WriteOnce(required = true)
        int id;

        @WriteOnce
        int spare;
    }

    enum Mode implements Freezable {
        ON;

        int hits;
    }

    record Price(int cents) implements Forwardable {}

    private final Holder holder = new Holder();

    @Test
    void aWriteOfZeroCountsInTheCopy() {
        holder.id = 0;
        Holder thawed = Copies.thawed(holder);

        assertThat(Copies.frozen(holder).id).isZero();
        assertThatThrownBy(() -> thawed.id = 1).isInstanceOf(AlreadyWrittenException.class);
        thawed.spare = 0;
        assertThat(Fields.isWritten(holder, "spare")).isFalse();
    }

    @Test
    void propertiesKeepTheirDefaults() {
        Properties defaults = new Properties();
        defaults.setProperty("port", "80");
        holder.any = new Properties(defaults);

        Properties copy = (Properties) Copies.thawed(holder).any;

        assertThat(copy).isNotSameAs(holder.any).isEmpty();
        assertThat(copy.getProperty("port")).isEqualTo("80");
    }

    @Test
    void aStackStaysAStack() {
        holder.queue = Collections.asLifoQueue(new ArrayDeque<>());
        holder.queue.addAll(List.of(1, 2));

        for (Holder copy : List.of(Copies.thawed(holder), Copies.thawed(Copies.frozen(holder)))) {
            copy.queue.add(3);
            assertThat(copy.queue).containsExactly(3, 2, 1);
        }
    }

    @Test
    void aSetBehindAPlainCollectionKeepsItsWayOfComparing() {
        TreeSet<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.add("ada");
        holder.names = Collections.unmodifiableCollection(names);
        Holder thawed = Copies.thawed(holder);

        holder.freeze();

        assertThat(holder.names.contains("ADA")).isTrue();
        assertThat(thawed.names.contains("ADA")).isTrue();
    }

    @Test
    void forwardingAPartOfTheOriginalLeavesTheCopyAlone() {
        Price price = new Price(1);
        holder.any = price;
        Holder copy = Copies.thawed(holder);

        price.forwardTo(new Price(999));

        assertThat(((Price) copy.any).cents()).isOne();
    }

    @Test
    void aFrozenCopyDoesNotFreezeAnEnumConstantOfTheOriginal() {
        holder.any = Mode.ON;

        assertThatThrownBy(() -> Copies.frozen(holder))
                .isInstanceOf(MisuseException.class)
                .hasMessageContaining("Holder.any cannot be copied: it is an enum constant");
        assertThat(Mode.ON.isFrozen()).isFalse();

        Mode.ON.freeze();
        assertThat(Copies.frozen(holder).any).isSameAs(Mode.ON);
    }
}
