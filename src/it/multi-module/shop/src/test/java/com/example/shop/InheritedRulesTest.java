package com.example.shop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.holdfast.ViolationException;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.freeze.FrozenException;
import io.holdfast.init.NotInitializedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The writes to fields in this class are guarded only if tests are woven. */
class InheritedRulesTest {
    private final Order order = new Order();
    private final OrderService service = new OrderService();

    @Test
    void theFieldRulesOfBothModulesHold() {
        order.identify(null);
        order.customer = null;
        order.save();

        assertThrows(AlreadyWrittenException.class, () -> order.identify("b"));
        assertThrows(AlreadyWrittenException.class, () -> order.customer = "Ada");
        assertThrows(ViolationException.class, () -> order.version = 0);
    }

    @Test
    void oneFreezeCoversTheFieldsOfBothModules() {
        order.freeze();

        assertThrows(FrozenException.class, () -> order.note = "late");
        assertThrows(FrozenException.class, order::save);
        assertSame(order.token(), order.token());
    }

    @Test
    void changesInBothModulesAreSeenOnce() {
        List<String> events = new ArrayList<>();
        order.addPropertyChangeListener(event -> events.add(event.getPropertyName()));

        order.identify("a");
        order.note = "gift";
        order.save();

        assertEquals(List.of("id", "note", "version"), events);
        assertEquals(3, order.changes().size());
    }

    @Test
    void theRulesOnCallsReachOverrides() {
        assertThrows(NotInitializedException.class, service::stop);
        service.start();
        service.stop();

        assertEquals(1, service.stops());
        assertEquals("[order item]", service.describe(order));
        assertThrows(ViolationException.class, service::visit);
    }

    @Test
    void aWriteIsForwardedHookedAndStored() {
        Customer duplicate = new Customer();
        Customer survivor = new Customer();
        duplicate.forwardTo(survivor);

        duplicate.setCity(" Oslo ");

        assertEquals(Map.of("city", "Oslo"), survivor.row);
    }
}
