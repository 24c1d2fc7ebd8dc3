package com.example;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertThrows;

import java.io.IOException;
import java.util.List;
import org.junit.Test;

/** Leaves lines unrun and results unchecked on purpose, and passes with and without weaving. */
public class SomeOfItTest {
    @Test
    public void shop() {
        Shop shop = new Shop();
        shop.refund(3);
        assertEquals(1, shop.price(1));
        shop.refunds();
        assertEquals("tea", shop.best().orElseThrow());
        assertEquals(6, shop.stock(2, 3));
        assertFalse(shop.equals("shop"));
        assertEquals("S", new Shop.Stall().name(true));
        Shop.Rates.vat(2024);
    }

    @Test
    public void till() throws IOException {
        Till till = new Till();
        till.open(5);
        assertEquals(7, till.add(2));
        till.add(0);
        assertThrows(IllegalArgumentException.class, () -> till.take(100));
        assertFalse(till.isEmpty());
        assertNotNull(till.notes("large"));
        assertEquals('a', till.read("a"));
        assertFalse(till.accepts("x"));
        till.receipt();
        till.count(new int[] {1, -1});
    }

    @Test
    public void account() {
        Account account = new Account();
        account.identify("A1");
        assertEquals(1, account.book("rent"));
        account.setLimit(5);
        account.blocker();
        assertEquals("Mutual A1 1", account.label());
    }

    @Test
    public void values() {
        assertEquals(1, new Values.Route(List.of(), new int[0]).length());
        new Values.Basket("Ada", List.of("tea")).size();
        new Values.Range(1, 2);
        Values.Size.SMALL.litres();
    }

    @Test
    public void others() {
        assertEquals(1, new Others.Customer().visit(null));
        assertEquals("none", new Others.Form().getTitle());
        new Others.Sub().close(1);
        new Others.Base().hide(true);
        Others.Line line = new Others.Line();
        line.add(2);
        assertEquals(4, line.total());
        assertEquals(2, new Others.Settings().toggle());
        assertNotNull(new Others.Page().getTags());
    }
}
