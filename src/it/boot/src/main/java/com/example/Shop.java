package com.example;

import io.holdfast.cache.Lazy;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.WriteOnce;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class Shop implements CommandLineRunner {
    @WriteOnce
    private String name;

    private int counted;

    public static void main(String[] arguments) {
        SpringApplication.run(Shop.class, arguments);
    }

    @Override
    public void run(String... arguments) {
        name = "Corner";
        try {
            name = "Other";
        } catch (AlreadyWrittenException e) {
            System.out.println("kept " + name + ", counted " + Math.max(count(), count()));
        }
    }

    @Lazy
    int count() {
        return ++counted;
    }
}
