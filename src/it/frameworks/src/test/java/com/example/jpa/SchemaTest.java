package com.example.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.Unwoven;
import java.util.List;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.Test;

class SchemaTest {
    @Test
    void theSchemaIsThatOfTheUnwovenEntities() {
        List<String> woven = columns(Database.SESSIONS);
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(Unwoven.LOADER);
        List<Class<?>> twins =
                Database.ENTITIES.stream().<Class<?>>map(Unwoven::twinOf).toList();
        try (SessionFactory unwoven = Database.open("unwoven", twins)) {
            assertThat(woven).isEqualTo(columns(unwoven));
        } finally {
            thread.setContextClassLoader(before);
        }
        assertThat(woven)
                .filteredOn(column -> column.startsWith("ACCOUNT.") || column.startsWith("BUYER."))
                .containsExactly("ACCOUNT.ID", "ACCOUNT.LOGINS", "ACCOUNT.OWNER", "BUYER.ID", "BUYER.NAME");
    }

    private static List<String> columns(SessionFactory sessions) {
        String query = "select table_name || '.' || column_name from information_schema.columns"
                + " where table_schema = 'PUBLIC' order by 1";
        return sessions.fromSession(
                session -> session.createNativeQuery(query, String.class).getResultList());
    }
}
