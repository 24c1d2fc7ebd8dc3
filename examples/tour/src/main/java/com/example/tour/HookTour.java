package com.example.tour;

import io.holdfast.hook.GetHook;
import io.holdfast.hook.PropertyRead;
import io.holdfast.hook.PropertyWrite;
import io.holdfast.hook.SetHook;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** A card that trims all that is typed into it, and masks what is secret. */
final class HookTour {
    private HookTour() {}

    @Retention(RetentionPolicy.RUNTIME)
    @interface Secret {}

    static class Card implements GetHook, SetHook {
        private String holder;

        @Secret
        private String number;

        public String getHolder() {
            return holder;
        }

        public void setHolder(String holder) {
            this.holder = holder;
        }

        public String getNumber() {
            return number;
        }

        public void setNumber(String number) {
            this.number = number;
        }

        @Override
        public Object aroundGet(PropertyRead read) {
            return read.property().annotation(Secret.class).isPresent() ? "****" : read.proceed();
        }

        @Override
        public void aroundSet(PropertyWrite write) {
            if (write.value() == null) {
                throw new IllegalArgumentException(write.property().name() + " is required");
            }
            write.proceed(write.value().toString().strip());
        }
    }

    static void run() {
        Show.heading("GetHook and SetHook");
        Card card = new Card();
        card.setHolder("  Ada  ");
        card.setNumber("1234 5678");
        Show.value("card.getHolder()", "[" + card.getHolder() + "]");
        Show.value("card.getNumber()", card.getNumber());
        Show.refused("card.setHolder(null)", IllegalArgumentException.class, () -> card.setHolder(null));
    }
}
