package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.holdfast.ViolationException;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.WriteOnce;
import io.holdfast.freeze.FrozenException;
import java.util.ArrayList;
import java.util.List;
import lombok.Setter;
import org.junit.jupiter.api.Test;

class GeneratedCodeTest {
    private final Customer customer = new Customer();

    @Setter
    @WriteOnce
    private int inATest;

    @Test
    void settersObeyTheFieldRules() {
        customer.setId(0);
        customer.setVisits(2);

        assertThrows(AlreadyWrittenException.class, () -> customer.setId(1));
        assertThrows(ViolationException.class, () -> customer.setVisits(1));
        customer.freeze();
        assertThrows(FrozenException.class, () -> customer.setName("Ada"));
    }

    @Test
    void aSetterIsHookedAndTrackedOnce() {
        customer.setName(" Ada ");

        assertEquals("Ada", customer.getName());
        assertEquals(1, customer.changes().size());
    }

    @Test
    void equalsAndToStringSeeNoHiddenState() {
        customer.freeze();

        assertEquals(new Customer(), customer);
        assertEquals("Customer(id=0, visits=0, name=null)", customer.toString());
    }

    @Test
    void aBuilderAndAWitherMakeFrozenObjects() {
        List<String> items = new ArrayList<>(List.of("tea"));
        Basket basket = Basket.builder().owner("Ada").items(items).build();
        items.clear();

        assertEquals(List.of("tea"), basket.getItems());
        assertThrows(
                UnsupportedOperationException.class,
                () -> basket.withOwner("Bo").getItems().clear());
    }

    @Test
    void testsAreWovenToo() {
        setInATest(1);

        assertThrows(AlreadyWrittenException.class, () -> setInATest(2));
    }
}
