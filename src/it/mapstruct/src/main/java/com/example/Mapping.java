package com.example;

import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.WriteOnce;
import org.mapstruct.Mapper;
import org.mapstruct.MappingTarget;
import org.mapstruct.factory.Mappers;

/** The generated mapper writes the field itself, so the rule holds only if that class is woven too. */
public final class Mapping {
    private Mapping() {}

    public record Form(long id) {}

    public static class Order {
        @WriteOnce
        public long id;
    }

    @Mapper
    public interface Orders {
        void fill(Form form, @MappingTarget Order order);
    }

    public static void main(String[] arguments) {
        Orders orders = Mappers.getMapper(Orders.class);
        Order order = new Order();
        orders.fill(new Form(7), order);
        try {
            orders.fill(new Form(8), order);
        } catch (AlreadyWrittenException e) {
            System.out.println("kept " + order.id);
        }
    }
}
