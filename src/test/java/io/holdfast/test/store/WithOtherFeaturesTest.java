package io.holdfast.test.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.FrozenException;
import io.holdfast.freeze.Shallow;
import io.holdfast.hook.GetHook;
import io.holdfast.hook.PropertyRead;
import io.holdfast.hook.PropertyWrite;
import io.holdfast.hook.SetHook;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WithOtherFeaturesTest {
    static class Form implements GetHook, SetHook {
        @Store
        final Map<String, Object> session = new HashMap<>();

        @Stored
        public String name = "guest";

        @Override
        public Object aroundGet(PropertyRead read) {
            return "<" + read.proceed() + ">";
        }

        @Override
        public void aroundSet(PropertyWrite write) {
            write.proceed(((String) write.value()).strip());
        }
    }

    @Test
    void hooksRunAroundTheStore() {
        Form form = new Form();

        form.name = " ada ";

        assertThat(form.session).containsOnly(entry("name", "ada"));
        assertThat(form.name).isEqualTo("<ada>");
    }

    static class Snapshot implements Freezable {
        @Store
        Map<String, Object> table = new HashMap<>();

        @Stored
        int size = 1;
    }

    static class View implements Freezable {
        @Store
        @Shallow
        final Map<String, Object> table = new HashMap<>();

        @Stored
        int size = 1;
    }

    @Test
    void freezingAMapStoreFixesTheStoredValues() {
        Snapshot snapshot = new Snapshot();
        Map<String, Object> before = snapshot.table;
        snapshot.size = 2;

        snapshot.freeze();
        before.put("size", 3);

        assertThatThrownBy(() -> snapshot.size = 4).isInstanceOf(FrozenException.class);
        assertThat(snapshot.size).isEqualTo(2);
    }

    @Test
    void aFrozenObjectDoesNotWriteToAShallowStoreButStillReadsIt() {
        View view = new View();
        view.freeze();

        assertThatThrownBy(() -> view.size = 2).isInstanceOf(FrozenException.class);
        assertThat(view.table).isEmpty();

        view.table.put("size", 3);
        assertThat(view.size).isEqualTo(3);
    }
}
