package io.holdfast.test.hook;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.hook.GetHook;
import io.holdfast.hook.NoHook;
import io.holdfast.hook.PropertyRead;
import io.holdfast.hook.PropertyWrite;
import io.holdfast.hook.SetHook;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Which members are properties, and what they are called. */
class PropertiesTest {
    private static final List<String> FIRED = new ArrayList<>();

    interface Logged extends GetHook, SetHook {
        @Override
        default Object aroundGet(PropertyRead read) {
            FIRED.add(read.property().name());
            return read.proceed();
        }

        @Override
        default void aroundSet(PropertyWrite write) {
            FIRED.add(write.property().name() + "=");
            write.proceed();
        }

        default int getVersion() {
            return 1;
        }
    }

    static class Shapes implements Logged {
        public static int shared;
        public int open;
        int width;

        @NoHook
        public int quiet;

        String getURL() {
            return "";
        }

        int getxPos() {
            return 0;
        }

        boolean isReady() {
            return true;
        }

        int width() {
            return width;
        }

        Shapes width(int newWidth) {
            width = newWidth;
            return this;
        }

        int getQuiet() {
            return quiet;
        }

        @NoHook
        int getExempt() {
            return 0;
        }

        boolean issue() {
            return true;
        }

        int getaway() {
            return 0;
        }

        int isLand() {
            return 0;
        }

        int getAt(int index) {
            return index;
        }

        void settle(int amount) {}

        private int getHidden() {
            return 0;
        }

        static int getShared() {
            return shared;
        }

        int useOwnField() {
            IntSupplier lambda = () -> open++;
            return lambda.getAsInt();
        }
    }

    static class Square extends Shapes {
        int useInheritedField(Shapes other) {
            return other.open++;
        }
    }

    record Point(int x) implements Logged {}

    enum Colour implements Logged {
        RED;

        int getRgb() {
            return 0xff0000;
        }
    }

    @BeforeEach
    void forget() {
        FIRED.clear();
    }

    @Test
    void beanFluentAndDefaultAccessorsAreProperties() {
        Shapes shapes = new Square();

        shapes.getURL();
        shapes.getxPos();
        shapes.isReady();
        shapes.width(2).width();
        shapes.getVersion();

        assertThat(FIRED).containsExactly("URL", "xPos", "ready", "width=", "width", "version");
    }

    @Test
    void lookAlikesAndPrivateStaticAndExemptMembersAreNot() {
        Shapes shapes = new Shapes();

        shapes.issue();
        shapes.getaway();
        shapes.isLand();
        shapes.getAt(0);
        shapes.settle(0);
        shapes.getHidden();
        shapes.getClass();
        shapes.getExempt();
        shapes.getQuiet();
        shapes.quiet++;
        shapes.width++;
        Shapes.shared = Shapes.getShared();

        assertThat(FIRED).isEmpty();
    }

    @Test
    void aPublicFieldIsAPropertyOnlyOutsideItsHierarchy() {
        Square square = new Square();

        square.useOwnField();
        square.useInheritedField(new Shapes());
        assertThat(FIRED).isEmpty();

        square.open += 1;
        assertThat(FIRED).containsExactly("open", "open=");
    }

    @Test
    void recordsEnumsAndLocalClassesHaveProperties() {
        class Local implements Logged {
            void setSize(int size) {}
        }

        new Point(1).x();
        Colour.RED.getRgb();
        Colour.RED.name();
        new Local().setSize(1);

        assertThat(FIRED).containsExactly("x", "rgb", "size=");
    }
}
