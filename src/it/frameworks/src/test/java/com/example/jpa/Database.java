package com.example.jpa;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;

/** Hibernate on H2 in memory, shared by the tests. */
final class Database {
    static final List<Class<?>> ENTITIES =
            List.of(Purchase.class, Item.class, Buyer.class, Tariff.class, Account.class, Voucher.class, Profile.class);

    private static final List<String> STATEMENTS = new CopyOnWriteArrayList<>();
    static final SessionFactory SESSIONS = open("woven", ENTITIES);

    private Database() {}

    static SessionFactory open(String name, List<Class<?>> entities) {
        Configuration configuration = new Configuration()
                .setJdbcUrl("jdbc:h2:mem:" + name + ";DB_CLOSE_DELAY=-1")
                .setProperty("hibernate.hbm2ddl.auto", "create-only")
                .setStatementInspector(sql -> {
                    STATEMENTS.add(sql);
                    return sql;
                });
        entities.forEach(configuration::addAnnotatedClass);
        return configuration.buildSessionFactory();
    }

    static <T> T save(T entity) {
        SESSIONS.inTransaction(session -> session.persist(entity));
        return entity;
    }

    static <T> T load(Class<T> type, long id) {
        return SESSIONS.fromTransaction(session -> session.find(type, id));
    }

    /** Runs a transaction, and gives the statements that wrote. */
    static List<String> inTransaction(Consumer<Session> work) {
        STATEMENTS.clear();
        SESSIONS.inTransaction(work);
        return STATEMENTS.stream().filter(sql -> !sql.startsWith("select")).toList();
    }
}
