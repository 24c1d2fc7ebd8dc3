package com.example;

import static org.junit.jupiter.api.Assertions.assertThrows;

import com.example.model.Order;
import io.holdfast.field.AlreadyWrittenException;
import org.junit.jupiter.api.Test;

class OrderTest {
    @Test
    void aTestsOwnWritesAreGuarded() {
        Order order = new Order();
        order.id = 1;

        assertThrows(AlreadyWrittenException.class, () -> order.id = 2);
    }
}
