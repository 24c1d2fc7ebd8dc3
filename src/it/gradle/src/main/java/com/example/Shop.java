package com.example;

import com.example.model.Order;

public final class Shop {
    private Shop() {}

    public static void main(String[] arguments) {
        Order order = new Order();
        Till till = new Till();
        System.out.println("order " + twice(() -> order.id++) + ", till " + twice(() -> till.number++));
    }

    private static String twice(Runnable write) {
        write.run();
        try {
            write.run();
            return "allowed";
        } catch (IllegalStateException e) {
            return "refused";
        }
    }
}
