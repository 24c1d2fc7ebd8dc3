package com.example.data;

import org.springframework.stereotype.Component;

@Component
public class CurrentUser {
    private volatile String name = "nobody";

    public String name() {
        return name;
    }

    public void signIn(String name) {
        this.name = name;
    }
}
