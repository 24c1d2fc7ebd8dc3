package io.holdfast.test.inherit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import io.holdfast.MisuseException;
import io.holdfast.inherit.MustOverride;
import io.holdfast.inherit.RequiresConstructor;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SubclassRulesTest {
    static class Shape<T> {
        @MustOverride
        Shape<T> scaled(T factor) {
            return this;
        }
    }

    static class Circle extends Shape<Integer> {
        @Override
        Circle scaled(Integer factor) {
            return this;
        }
    }

    interface Described {
        @MustOverride
        String describe();
    }

    @RequiresConstructor({String.class, int[].class})
    abstract static class Plugin<T> {}

    @RequiresConstructor
    @RequiresConstructor(List.class)
    interface Codec<T> {}

    interface TextCodec extends Codec<String> {}

    @RequiresConstructor(int.class)
    interface Sized {
        int size();
    }

    @RequiresConstructor(String.class)
    interface Keyed<K> {}

    static class Mailer extends Plugin<String> {
        Mailer(String name, int... ports) {}
    }

    static class Csv implements TextCodec {
        Csv() {}

        protected Csv(List<String> columns) {}
    }

    static class Json<T> implements Codec<T> {}

    static class Xml implements TextCodec {
        Xml(List<String> tags) {}
    }

    static class Index implements Keyed<Long> {}

    static class Table<K> implements Keyed<K> {}

    static class Hidden extends Plugin<String> {
        private Hidden(String name, int[] ports) {}
    }

    static class Wider extends Plugin<String> {
        Wider(Object name, int[] ports) {}
    }

    static class SubMailer extends Mailer {
        SubMailer() {
            super("sub");
        }
    }

    class Inner implements Sized {
        Inner(int size) {}

        @Override
        public int size() {
            return 0;
        }
    }

    private static void assertRefused(String rule, ThrowingCallable construction) {
        assertThatThrownBy(construction).isInstanceOf(MisuseException.class).hasMessageEndingWith("[" + rule + "]");
    }

    @Test
    void theDeclaringClassAndAGenericCovariantOverridePass() {
        assertThat(new Shape<Long>().scaled(1L)).isNotNull();
        assertThat(new Circle().scaled(2)).isInstanceOf(Circle.class);
    }

    @Test
    void anInheritedOverrideIsNotEnoughAndEveryAttemptIsRefused() {
        class Ring extends Circle {}

        assertThatThrownBy(Ring::new).hasMessageContaining("Ring does not override SubclassRulesTest.Shape.scaled(");
        assertRefused("must-override", Ring::new);
        assertRefused("must-override", () -> new Circle() {});
    }

    @Test
    void anOverloadIsNoOverride() {
        class Square extends Shape<Integer> {
            Square scaled(int factor) {
                return this;
            }
        }

        assertRefused("must-override", Square::new);
    }

    @Test
    void anAbstractClassPassesTheDutyOn() {
        abstract class Polygon extends Shape<Integer> {}
        class Triangle extends Polygon {
            @Override
            Triangle scaled(Integer factor) {
                return this;
            }
        }

        assertThat(new Triangle().scaled(1)).isNotNull();
        assertRefused("must-override", () -> new Polygon() {});
    }

    @Test
    void anInterfaceBindsEveryClassBelowIt() {
        class Item implements Described {
            @Override
            public String describe() {
                return "item";
            }
        }
        class Gift extends Item {}

        assertThat(new Item().describe()).isEqualTo("item");
        assertRefused("must-override", Gift::new);
    }

    @Tag("mockito")
    @Test
    void lambdasAndMocksAreExempt() {
        Described described = () -> "lambda";
        Sized sized = () -> 3;

        assertThat(described.describe()).isEqualTo("lambda");
        assertThat(sized.size()).isEqualTo(3);
        assertThat(mock(Plugin.class)).isNotNull();
    }

    @Test
    void classesWithEveryRequiredConstructorPass() {
        record Box(int size) implements Sized {}

        assertThat(new Mailer("smtp", 25)).isNotNull();
        assertThat(new Csv()).isNotNull();
        assertThat(new Box(2).size()).isEqualTo(2);
    }

    @Test
    void theConstructorMustBeDeclaredExactlyAndNotPrivately() {
        assertRefused("requires-constructor", () -> new Hidden("a", null));
        assertRefused("requires-constructor", () -> new Wider("a", null));
        assertThatThrownBy(SubMailer::new)
                .hasMessageStartingWith("SubclassRulesTest.SubMailer has no non-private constructor with the parameters"
                        + " (String, int[]), which @RequiresConstructor on SubclassRulesTest.Plugin asks for.");
    }

    @Test
    void eachRepeatIsRequired() {
        assertThatThrownBy(Json::new).hasMessageContaining("parameters (List)");
        assertThatThrownBy(() -> new Xml(List.of())).hasMessageContaining("parameters ()");
    }

    @Test
    void aGenericInterfaceBindsItsImplementations() {
        assertRefused("requires-constructor", Index::new);
        assertRefused("requires-constructor", Table::new);
        assertRefused("requires-constructor", () -> new Keyed<String>() {});
    }

    @Test
    void theHiddenParameterOfAnInnerClassCounts() {
        assertRefused("requires-constructor", () -> new Inner(1));
    }
}
