package com.example.tour;

import io.holdfast.ViolationException;
import io.holdfast.cache.Cached;
import io.holdfast.cache.Caches;
import io.holdfast.cache.Lazy;
import io.holdfast.cache.Once;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Methods that compute their result once, or once in a while. */
final class CacheTour {
    private CacheTour() {}

    static class Basket {
        private final List<Integer> prices = new ArrayList<>(List.of(1200, 450));
        private int sums;

        @Lazy
        int total() {
            sums++;
            return prices.stream().mapToInt(Integer::intValue).sum();
        }

        void add(int price) {
            prices.add(price);
            Caches.invalidate(this);
        }
    }

    static class Warehouse {
        private int queries;

        @Once
        static String connect(String address) {
            return "connected to " + address;
        }

        @Cached(ttl = 5, unit = TimeUnit.MINUTES)
        int teaInStock() {
            queries++;
            return 17;
        }
    }

    static class Offer {
        @Lazy
        int price() {
            return 1000 - discount();
        }

        @Lazy
        int discount() {
            return price() / 10;
        }
    }

    static void run() {
        Show.heading("Lazy and cached methods");

        Basket basket = new Basket();
        Show.value("basket.total(), twice", basket.total() + ", " + basket.total());
        Show.value("times summed", basket.sums);
        basket.add(300);
        Show.value("basket.total() after add(300), which invalidates", basket.total());

        Warehouse warehouse = new Warehouse();
        Show.value("warehouse.teaInStock(), twice", warehouse.teaInStock() + ", " + warehouse.teaInStock());
        Show.value("queries in these five minutes", warehouse.queries);

        Show.value("Warehouse.connect(\"york\")", Warehouse.connect("york"));
        Show.value("Warehouse.connect(\"leeds\")", Warehouse.connect("leeds"));

        Show.refused("a price and a discount that need each other", ViolationException.class, new Offer()::price);
    }
}
