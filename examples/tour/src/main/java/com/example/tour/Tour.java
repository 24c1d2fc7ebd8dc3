package com.example.tour;

/** Shows each guarantee holding, with the messages that a mistake brings. */
public final class Tour {
    private Tour() {}

    public static void main(String[] args) {
        OrderTour.run();
        FieldRulesTour.run();
        HookTour.run();
        InheritTour.run();
        InitTour.run();
        CacheTour.run();
        ChangeTour.run();
        ReactiveTour.run();
        StoreTour.run();
        CallTour.run();
        LockTour.run();
        ForwardTour.run();
    }
}
