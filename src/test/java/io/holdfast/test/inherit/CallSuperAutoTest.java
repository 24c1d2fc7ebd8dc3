package io.holdfast.test.inherit;

import static io.holdfast.test.inherit.CallSuperTest.assertAccused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.inherit.CallSuper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CallSuperAutoTest {
    static class Base<T> {
        final List<String> log = new ArrayList<>();

        @CallSuper(auto = true)
        protected void open(T name, long size, int... flags) throws IOException {
            if (size < 0) {
                throw new IOException("negative");
            }
            log.add("base " + name + " " + size + " " + flags.length);
        }

        @CallSuper
        void close() {}
    }

    static class Forgetful extends Base<String> {
        @Override
        protected void open(String name, long size, int... flags) throws IOException {
            name = "changed";
            log.add("forgetful " + name);
        }

        @Override
        void close() {}
    }

    static class Wide {
        final List<String> log = new ArrayList<>();

        @CallSuper(auto = true)
        void take() {
            log.add("");
        }

        @CallSuper(auto = true)
        void take(byte a) {
            log.add("" + a);
        }

        @CallSuper(auto = true)
        void take(byte a, char b) {
            log.add("" + a + b);
        }

        @CallSuper(auto = true)
        void take(byte a, char b, String c) {
            log.add("" + a + b + c);
        }

        @CallSuper(auto = true)
        void take(byte a, char b, String c, double d) {
            log.add("" + a + b + c + d);
        }

        @CallSuper(auto = true)
        void take(byte a, char b, String c, double d, boolean e) {
            log.add("" + a + b + c + d + e);
        }

        @CallSuper(auto = true)
        void take(byte a, char b, String c, double d, boolean e, long f) {
            log.add("" + a + b + c + d + e + f);
        }

        @CallSuper(auto = true)
        void take(byte a, char b, String c, double d, boolean e, long f, float g) {
            log.add("" + a + b + c + d + e + f + g);
        }
    }

    static class Narrow extends Wide {
        @Override
        void take() {}

        @Override
        void take(byte a) {}

        @Override
        void take(byte a, char b) {}

        @Override
        void take(byte a, char b, String c) {}

        @Override
        void take(byte a, char b, String c, double d) {}

        @Override
        void take(byte a, char b, String c, double d, boolean e) {}

        @Override
        void take(byte a, char b, String c, double d, boolean e, long f) {}

        @Override
        void take(byte a, char b, String c, double d, boolean e, long f, float g) {}
    }

    interface First {
        @CallSuper(auto = true)
        default void visit(List<String> log) {
            log.add("first");
        }
    }

    interface Second {
        @CallSuper(auto = true)
        default void visit(List<String> log) {
            log.add("second");
        }
    }

    @Test
    void theMissingCallIsMadeAfterTheOverrideWithTheArgumentsItWasGiven() throws IOException {
        Base<String> base = new Forgetful();
        base.open(null, 3, 1, 2);

        assertThat(base.log).containsExactly("forgetful changed", "base null 3 2");
    }

    @Test
    void anyNumberOfArgumentsIsPassedOn() {
        Wide wide = new Narrow();
        wide.take();
        wide.take((byte) 1);
        wide.take((byte) 1, 'b');
        wide.take((byte) 1, 'b', null);
        wide.take((byte) 1, 'b', null, 4.0);
        wide.take((byte) 1, 'b', null, 4.0, true);
        wide.take((byte) 1, 'b', null, 4.0, true, 6L);
        wide.take((byte) 1, 'b', null, 4.0, true, 6L, 7f);

        assertThat(wide.log)
                .containsExactly(
                        "", "1", "1b", "1bnull", "1bnull4.0", "1bnull4.0true", "1bnull4.0true6", "1bnull4.0true67.0");
    }

    @Test
    void aCallThatWasMadeIsNotRepeated() throws IOException {
        Base<String> careful = new Base<>() {
            @Override
            protected void open(String name, long size, int... flags) throws IOException {
                super.open("other", 0);
            }
        };
        careful.open("a", 1);

        assertThat(careful.log).containsExactly("base other 0 0");
    }

    @Test
    void everyLinkRunsOnce() throws IOException {
        Forgetful leaf = new Forgetful() {
            @Override
            protected void open(String name, long size, int... flags) {
                log.add("leaf");
            }
        };
        leaf.open("a", 1);

        assertThat(leaf.log).containsExactly("leaf", "forgetful changed", "base a 1 0");
    }

    @Test
    void eachRecursiveCallGetsItsOwn() throws IOException {
        Base<String> recursive = new Base<>() {
            @Override
            protected void open(String name, long size, int... flags) throws IOException {
                if (size > 0) {
                    open(name, size - 1);
                }
            }
        };
        recursive.open("a", 2);

        assertThat(recursive.log).containsExactly("base a 0 0", "base a 1 0", "base a 2 0");
    }

    @Test
    void noCallIsMadeAfterAThrow() {
        Base<String> failing = new Base<>() {
            @Override
            protected void open(String name, long size, int... flags) throws IOException {
                throw new IOException("mine");
            }
        };

        assertThatThrownBy(() -> failing.open("a", 1)).hasMessage("mine");
        assertThat(failing.log).isEmpty();
    }

    @Test
    void whatTheSuperMethodThrowsPassesUnchanged() {
        assertThatThrownBy(() -> new Forgetful().open("a", -1))
                .isExactlyInstanceOf(IOException.class)
                .hasMessage("negative");
    }

    @Test
    void otherMethodsOfTheClassStayStrict() {
        assertAccused("Forgetful.close()", new Forgetful()::close);
    }

    @Test
    void theNearestAnnotationAboveDecides() throws IOException {
        class Strict extends Base<String> {
            @CallSuper
            @Override
            protected void open(String name, long size, int... flags) throws IOException {}
        }
        class Below extends Strict {
            @Override
            protected void open(String name, long size, int... flags) {}
        }
        Strict strict = new Strict();
        strict.open("a", 1);

        assertThat(strict.log).containsExactly("base a 1 0");
        assertAccused("Below.open(String, long, int[])", () -> new Below().open("a", 1));
    }

    @Test
    void eachMissingDefaultMethodIsCalled() {
        class Both implements First, Second {
            @Override
            public void visit(List<String> log) {
                if (!log.isEmpty()) {
                    Second.super.visit(log);
                }
            }
        }
        List<String> log = new ArrayList<>();
        new Both().visit(log);
        new Both().visit(log);

        assertThat(log).containsExactly("first", "second", "second", "first");
    }
}
