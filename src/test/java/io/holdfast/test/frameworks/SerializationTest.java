package io.holdfast.test.frameworks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.freeze.FrozenException;
import io.holdfast.init.Initialization;
import io.holdfast.test.frameworks.Everything.Box;
import io.holdfast.test.support.Bypass;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SerializationTest {
    static List<Box> boxes() {
        return Everything.boxes();
    }

    @ParameterizedTest
    @MethodSource("boxes")
    void aUsedObjectKeepsItsValueAndWritesNoHiddenState(Box box) {
        box.put(7);
        box.value();

        String stream = new String(Bypass.serialize(box), StandardCharsets.ISO_8859_1);
        Box copy = Bypass.reserialize(box);

        assertThat(stream.replace("io.holdfast.test.", "")).doesNotContain("holdfast", "ajc$", "aspectj");
        if (copy instanceof Everything.OfInit) {
            assertThat(Initialization.isDone(copy)).isFalse();
        } else {
            assertThat(copy.value()).isEqualTo(7);
        }
    }

    @Test
    void filledCachesChangeNoByteAndStayBehind() {
        Everything.OfCaches box = new Everything.OfCaches();
        byte[] empty = Bypass.serialize(box);
        box.put(0);
        box.value();
        Object cached = box.notSerializable();

        Everything.OfCaches copy = Bypass.reserialize(box);
        copy.put(5);

        assertThat(Bypass.serialize(box)).isEqualTo(empty);
        assertThat(copy.value()).isEqualTo(5);
        assertThat(copy.notSerializable()).isNotSameAs(cached).isSameAs(copy.notSerializable());
    }

    @Test
    void listenersAndChangesStayBehind() {
        Everything.OfChanges box = new Everything.OfChanges();
        List<Object> heard = new ArrayList<>();
        box.addPropertyChangeListener("value", event -> heard.add("original " + event.getNewValue()));
        box.put(1);

        Everything.OfChanges copy = Bypass.reserialize(box);
        assertThat(copy.changes()).isEmpty();
        copy.addPropertyChangeListener("value", event -> heard.add("copy " + event.getNewValue()));
        copy.put(2);

        assertThat(heard).containsExactly("original 1", "copy 2");
        assertThat(copy.changes().get(0).oldValue()).isEqualTo(1);
    }

    @Test
    void aWrittenFieldStaysWritten() {
        Box box = new Everything.OfWriteOnce();
        box.put(1);

        assertThatThrownBy(() -> Bypass.reserialize(box).put(2)).isInstanceOf(AlreadyWrittenException.class);
    }

    @Test
    void theCopyOfAFrozenObjectIsWritableUntilItIsFrozen() {
        Everything.OfFreezable box = new Everything.OfFreezable();
        box.freeze();

        Everything.OfFreezable copy = Bypass.reserialize(box);
        copy.put(3);
        copy.freeze();

        assertThat(copy.value()).isEqualTo(3);
        assertThatThrownBy(() -> copy.put(4)).isInstanceOf(FrozenException.class);
    }
}
