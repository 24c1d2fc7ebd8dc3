package com.example.data;

import io.holdfast.call.Intercept;

/** A fragment of a repository. Spring Data passes its calls to a woven class. */
public interface Purging {
    @Intercept(AdminOnly.class)
    String purge();

    String plan();
}
