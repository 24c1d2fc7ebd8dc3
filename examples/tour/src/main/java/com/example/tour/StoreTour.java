package com.example.tour;

import io.holdfast.ViolationException;
import io.holdfast.store.PropertyStore;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.util.Properties;

/** Fields that live in a settings file. */
final class StoreTour {
    private StoreTour() {}

    enum Shipping {
        STANDARD,
        EXPRESS
    }

    static class ShopSettings {
        @Store
        private final PropertyStore store;

        @Stored(key = "page.size")
        int pageSize = 20;

        @Stored
        Shipping shipping = Shipping.STANDARD;

        ShopSettings(Properties file) {
            store = PropertyStore.of(file);
        }
    }

    static void run() {
        Show.heading("Stored fields");

        Properties file = new Properties();
        ShopSettings settings = new ShopSettings(file);
        Show.value("pageSize while the file is empty", settings.pageSize);

        settings.pageSize = 50;
        Show.value("the file after pageSize = 50", file);
        Show.value("pageSize at the next start", new ShopSettings(file).pageSize);

        file.setProperty("shipping", " express ");
        Show.value("shipping, typed as \" express \"", settings.shipping);

        file.setProperty("page.size", "fifty");
        Show.refused(
                "pageSize, typed as \"fifty\"", ViolationException.class, () -> Show.value("read", settings.pageSize));
    }
}
