package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.samples.Caching;
import com.google.inject.Guice;
import com.google.inject.matcher.Matcher;
import com.google.inject.matcher.Matchers;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Method;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.Test;

class GuiceTest {
    @Test
    void aMatcherThatSkipsSyntheticMethodsDrawsNoWarning() {
        assertThat(logOf(Matchers.any())).contains("is synthetic");

        Matcher<Method> methods = method -> !method.isSynthetic();
        assertThat(logOf(methods)).isEmpty();
    }

    private static String logOf(Matcher<? super Method> methods) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        StreamHandler handler = new StreamHandler(log, new SimpleFormatter());
        Logger logger = Logger.getLogger("com.google.inject");
        logger.addHandler(handler);
        try {
            Caching sample = Guice.createInjector(binder ->
                            binder.bindInterceptor(Matchers.only(Caching.class), methods, call -> call.proceed()))
                    .getInstance(Caching.class);
            sample.used();
            sample.setName("Grace");
            assertThat(sample.upper()).as("the cached result").isEqualTo("ADA");
        } finally {
            logger.removeHandler(handler);
            handler.close();
        }
        return log.toString();
    }
}
