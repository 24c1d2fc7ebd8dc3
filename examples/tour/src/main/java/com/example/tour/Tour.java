package com.example.tour;

/** Shows each guarantee holding, with the messages that a mistake brings. */
public final class Tour {
    private Tour() {}

    public static void main(String[] args) {
        Show.heading("Holdfast");
    }
}
