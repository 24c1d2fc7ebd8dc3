package holdfast.bench;

import io.holdfast.inherit.CallSuper;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

@State(Scope.Thread)
public class Inheriting {
    static class Screen {
        int shown;

        @CallSuper
        void show() {
            shown++;
        }

        int timesShown() {
            return shown;
        }
    }

    static class Checkout extends Screen {
        @Override
        void show() {
            super.show();
        }
    }

    /** The flag belongs to the thread and is restored, so that other threads and recursion neither excuse nor accuse. */
    static class ScreenByHand {
        private static final ThreadLocal<Object> OWING = new ThreadLocal<>();

        int shown;

        final void show() {
            Object outer = OWING.get();
            OWING.set(this);
            try {
                onShow();
                if (OWING.get() == this) {
                    throw new IllegalStateException("super.onShow() was not called");
                }
            } finally {
                OWING.set(outer);
            }
        }

        void onShow() {
            if (OWING.get() == this) {
                OWING.set(null);
            }
            shown++;
        }

        int timesShown() {
            return shown;
        }
    }

    static class CheckoutByHand extends ScreenByHand {
        @Override
        void onShow() {
            super.onShow();
        }
    }

    /** Checks nothing. */
    static class PlainScreen {
        int shown;

        void show() {
            shown++;
        }
    }

    static class PlainCheckout extends PlainScreen {
        @Override
        void show() {
            super.show();
        }
    }

    private final Screen screen = new Checkout();
    private final ScreenByHand byHand = new CheckoutByHand();
    private final PlainScreen plain = new PlainCheckout();

    @Benchmark
    public void chain(Crowd crowd) {
        screen.show();
    }

    @Benchmark
    public void chainByHand() {
        byHand.show();
    }

    @Benchmark
    public void chainPlain() {
        plain.show();
    }

    @Benchmark
    public int noRule(Crowd crowd) {
        return screen.timesShown();
    }

    @Benchmark
    public int noRuleByHand() {
        return byHand.timesShown();
    }
}
