package com.example.data;

import io.holdfast.call.Intercept;
import org.springframework.data.repository.CrudRepository;
import org.springframework.transaction.annotation.Transactional;

public interface Owners extends CrudRepository<Owner, String>, Purging {
    boolean existsByNameAndAdminTrue(String name);

    /** This interceptor never runs, and the checker warns of it. */
    @Intercept(AdminOnly.class)
    @Transactional
    void deleteByName(String name);

    @Intercept(AdminOnly.class)
    default void remove(String name) {
        deleteById(name);
    }
}
