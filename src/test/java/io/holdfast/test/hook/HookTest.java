package io.holdfast.test.hook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.Property;
import io.holdfast.freeze.Freezable;
import io.holdfast.hook.GetHook;
import io.holdfast.hook.NoHook;
import io.holdfast.hook.PropertyRead;
import io.holdfast.hook.PropertyWrite;
import io.holdfast.hook.SetHook;
import io.holdfast.test.support.Bypass;
import io.holdfast.test.support.Threads;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** What a hook may do, and how often it fires. */
class HookTest {
    @Retention(RetentionPolicy.RUNTIME)
    @interface Label {
        String value();
    }

    static class Bean<T> implements GetHook, SetHook {
        final List<String> log = new ArrayList<>();
        Function<PropertyRead, Object> onGet = PropertyRead::proceed;
        Consumer<PropertyWrite> onSet = PropertyWrite::proceed;
        public int open;

        @Label("field")
        private T value;

        private long count;

        public T getValue() {
            return value;
        }

        public void setValue(T value) {
            this.value = value;
        }

        @Label("getter")
        long getCount() {
            return count;
        }

        Bean<T> setCount(long count) {
            this.count = count;
            return this;
        }

        protected String getSummary() {
            return getValue() + "/" + getCount();
        }

        public String getBroken() throws IOException {
            throw new IOException("checked");
        }

        @Override
        public Object aroundGet(PropertyRead read) {
            log.add("get " + read.property().name());
            return onGet.apply(read);
        }

        @Override
        public void aroundSet(PropertyWrite write) {
            log.add("set " + write.property().name() + "=" + write.value());
            onSet.accept(write);
        }
    }

    static class Text extends Bean<String> implements Supplier<String> {
        @Override
        public String getValue() {
            return super.getValue() + "!";
        }

        @Override
        public void setValue(String value) {
            super.setValue(value.strip());
        }

        @Override
        @NoHook
        long getCount() {
            return super.getCount();
        }

        @Override
        public String get() {
            return "no property";
        }
    }

    private final Bean<String> bean = new Bean<>();

    @Test
    void aGetHookMayChangeTheResultSkipTheReadOrThrow() {
        bean.setCount(2);

        bean.onGet = read -> (Long) read.proceed() * 10;
        assertThat(bean.getCount()).isEqualTo(20);

        bean.onGet = read -> "skipped";
        assertThat(bean.getSummary()).isEqualTo("skipped");

        SecurityException denied = new SecurityException();
        bean.onGet = read -> {
            throw denied;
        };
        assertThatThrownBy(bean::getValue).isSameAs(denied);
    }

    @Test
    void aSetHookMayCoerceOrSkipAndAChainedSetterStillChains() {
        bean.onSet = write -> write.proceed(5L);
        assertThat(bean.setCount(1)).isSameAs(bean);

        bean.onSet = write -> {};
        assertThat(bean.setCount(2)).isSameAs(bean);
        bean.open = 3;

        assertThat(bean.count).isEqualTo(5);
        assertThat(bean.open).isZero();
    }

    @Test
    void aPublicFieldFiresFromOutside() {
        bean.onSet = write -> write.proceed((Integer) write.value() * 2);

        bean.open++;

        assertThat(bean.log).containsExactly("get open", "set open=1");
        assertThat(bean.open).isEqualTo(2);
    }

    @Test
    void oneAccessFiresOnceThroughABridgeAndASuperCall() {
        Bean<String> text = new Text();

        text.setValue(" a ");

        assertThat(text.getValue()).isEqualTo("a!");
        assertThat(text.log).containsExactly("set value= a ", "get value");
    }

    @Test
    void anExemptOverrideFiresNothingThroughItsSuperCall() {
        Text text = new Text();

        text.getCount();
        text.get();

        assertThat(text.log).isEmpty();
    }

    @Test
    void whatAGettersBodyReadsFires() {
        bean.getSummary();

        assertThat(bean.log).containsExactly("get summary", "get value", "get count");
    }

    @Test
    void whatTheHookDoesToItsOwnObjectFiresNothingButToAnotherDoes() {
        Bean<String> other = new Bean<>();
        bean.onGet = read -> {
            bean.setCount(bean.getCount() + other.getCount() + 1);
            return bean.getSummary();
        };

        assertThat(bean.getValue()).isEqualTo("null/1");
        assertThat(bean.log).containsExactly("get value");
        assertThat(other.log).containsExactly("get count");
    }

    @Test
    void aHookUnderWayOnOneThreadDoesNotExcuseAnother() {
        bean.onGet = read -> read.property().name().equals("value") ? "" + Threads.elsewhere(bean::getCount) : 9L;

        assertThat(bean.getValue()).isEqualTo("9");
    }

    @Test
    void aHookMayProceedOnAnotherThread() {
        Text text = new Text();
        text.onGet = read -> Threads.elsewhere(read::proceed);

        assertThat(text.getValue()).isEqualTo("null!");
        assertThat(text.log).containsExactly("get value");
    }

    @Test
    void aCheckedExceptionPassesUnchangedAndTheNextReadFiresAgain() {
        assertThatThrownBy(bean::getBroken).isExactlyInstanceOf(IOException.class);
        bean.getCount();

        assertThat(bean.log).containsExactly("get broken", "get count");
    }

    @Test
    void anAccessorCalledFromAConstructorFires() {
        Bean<String> built = new Bean<>() {
            {
                setCount(1);
            }
        };

        assertThat(built.log).containsExactly("set count=1");
    }

    @Test
    void aValueOfTheWrongTypeNamesThePropertyAndWritesNothing() {
        bean.onGet = read -> null;
        bean.onSet = write -> write.proceed("hunter2");

        assertThatThrownBy(bean::getCount)
                .isInstanceOf(MisuseException.class)
                .hasMessageStartingWith("HookTest.Bean.count has the type long, but aroundGet gave it null.");
        assertThatThrownBy(() -> bean.setCount(1))
                .hasMessageStartingWith(
                        "HookTest.Bean.count has the type long, but aroundSet gave it java.lang.String.");
        assertThat(bean.count).isZero();
    }

    @Test
    void aTypeVariableCountsAsWhatTheClassBindsItTo() {
        class Slot<T> implements SetHook {
            private T content;

            void setContent(T newContent) {
                content = newContent;
            }

            @Override
            public void aroundSet(PropertyWrite write) {
                write.proceed("text");
            }
        }
        Slot<Integer> number = new Slot<>() {};
        Slot<String> words = new Slot<>() {};

        words.setContent("other");

        assertThat(words.content).isEqualTo("text");
        assertThatThrownBy(() -> number.setContent(1))
                .isInstanceOf(MisuseException.class)
                .hasMessageContaining("content has the type java.lang.Integer, but aroundSet gave it java.lang.String");
        assertThat(number.content).isNull();
    }

    static class Box<T> implements GetHook, Freezable {
        T content;

        class Label extends Box<String> {
            T getSource() {
                return Box.this.content;
            }
        }

        Box<T[]> many() {
            return new Box<T[]>() {};
        }

        T getContent() {
            return content;
        }

        @Override
        public Object aroundGet(PropertyRead read) {
            return read.proceed();
        }
    }

    @Test
    void aClassInsideItsSuperclassMayBindTheVariableAnew() {
        Box<Integer> box = new Box<>();
        box.content = 1;
        Box<Integer[]> many = box.many();
        many.freeze();

        assertThat(box.new Label().getSource()).isOne();
        assertThat(many.getContent()).isNull();
    }

    @Test
    void aPropertyKnowsItsTypeItsClassAndItsAnnotations() {
        List<Property> seen = new ArrayList<>();
        Text text = new Text();
        text.onGet = read -> {
            seen.add(read.property());
            return read.proceed();
        };
        bean.onGet = text.onGet;

        text.getValue();
        bean.getCount();
        bean.getSummary();

        assertThat(seen.get(0).type()).isEqualTo(String.class);
        assertThat(seen.get(0).declaringType()).isEqualTo(Text.class);
        assertThat(seen.subList(0, 3))
                .extracting(property ->
                        property.annotation(Label.class).map(Label::value).orElse("none"))
                .containsExactly("field", "getter", "none");
    }

    static class Shouting implements GetHook {
        public String getName() {
            return "ada";
        }

        @Override
        public Object aroundGet(PropertyRead read) {
            return read.proceed() + "!";
        }
    }

    @Test
    void firesForReflectionAndWithoutAConstructor() throws Exception {
        Shouting shouting = Bypass.withoutConstructor(Shouting.class);

        assertThat(Shouting.class.getMethod("getName").invoke(shouting)).isEqualTo("ada!");
    }
}
