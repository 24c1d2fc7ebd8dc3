package com.example.tour;

import io.holdfast.ViolationException;
import io.holdfast.init.Initialization;
import io.holdfast.init.Initializer;
import io.holdfast.init.NotInitializedException;
import io.holdfast.init.RequiresInit;

/** A payment gateway that cannot be used before it is connected. */
final class InitTour {
    private InitTour() {}

    @RequiresInit
    static class Gateway {
        private String merchant;

        @Initializer
        void connect(String merchant) {
            this.merchant = merchant;
        }

        String charge(int cents) {
            return cents + " cents to " + merchant;
        }
    }

    static void run() {
        Show.heading("Initialization");
        Gateway gateway = new Gateway();
        Show.refused("charge before connecting", NotInitializedException.class, () -> gateway.charge(1250));
        gateway.connect("the shop");
        Show.value("initialized", Initialization.isDone(gateway));
        Show.value("charge", gateway.charge(1250));
        Show.refused("connect again", ViolationException.class, () -> gateway.connect("another shop"));
    }
}
