package com.example.shop;

import static com.example.shop.Main.show;

import io.holdfast.store.PropertyStore;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;

/** What a store holds must not depend on whether the program was shrunk. */
final class Data {
    private Data() {}

    enum Theme {
        LIGHT,
        DARK
    }

    /** No code names this enum, and only a type argument leads to it. */
    enum Channel {
        MAIL,
        POST
    }

    static final class Settings {
        @Store
        private final PropertyStore store;

        @Stored
        Theme theme = Theme.LIGHT;

        @Stored
        Set<Channel> channels = Set.of();

        @Stored
        List<Duration> pauses = new ArrayList<>();

        Settings(PropertyStore store) {
            this.store = store;
        }
    }

    static final class Session {
        private final Map<String, Object> values = new HashMap<>();

        @Stored
        List<String> visited = new ArrayList<>(List.of("home"));

        @Store
        private Map<String, Object> values() {
            return values;
        }
    }

    static void run() {
        Properties file = new Properties();
        file.setProperty("theme", "DARK");
        file.setProperty("channels", "POST,MAIL");
        Settings settings = new Settings(PropertyStore.of(file));
        show("what an earlier run has stored", () -> settings.theme + " " + settings.channels);
        show("what this run stores", () -> {
            settings.theme = Theme.LIGHT;
            settings.pauses = List.of(Duration.ofSeconds(3));
            return new TreeMap<>(file);
        });
        show("a default is copied", () -> {
            Session session = new Session();
            session.visited.add("cart");
            return session.values + " " + new Session().visited;
        });
    }
}
