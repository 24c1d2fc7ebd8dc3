package io.holdfast.test.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.ViolationException;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.Fields;
import io.holdfast.field.WriteOnce;
import io.holdfast.test.support.Bypass;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Threads;
import io.holdfast.test.support.Tiers;
import java.io.Serializable;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.Mockito;

class WriteOnceTest {
    static class Account<T> implements Serializable, Cloneable {
        private static final long serialVersionUID = 1L;

        @WriteOnce
        private T owner;

        @WriteOnce
        long number;

        @WriteOnce
        double rate;

        @WriteOnce
        boolean closed;

        @WriteOnce(ignoreRewrite = true)
        String firstError;

        @WriteOnce(required = true)
        String region;

        String note;

        @Override
        public Account<?> clone() throws CloneNotSupportedException {
            return (Account<?>) super.clone();
        }

        @Override
        public boolean equals(Object other) {
            throw new AssertionError();
        }

        @Override
        public int hashCode() {
            throw new AssertionError();
        }
    }

    @Test
    void theFirstAssignmentWinsAndTheMessageShowsNoValue() {
        Account<String> account = new Account<>();
        account.owner = "ada";

        assertThatThrownBy(() -> account.owner = "hunter2")
                .isInstanceOf(AlreadyWrittenException.class)
                .hasMessage("WriteOnceTest.Account.owner is @WriteOnce and has been written already. Write it in one"
                        + " place only, or relax the rule: allowSame = true lets an equal value pass, ignoreNull = true"
                        + " keeps null from counting as the write, and ignoreRewrite = true drops later writes.");
        assertThat(account.owner).isEqualTo("ada");
    }

    @Test
    void nullZeroFalseAndTheSameValueCount() {
        List<Consumer<Account<String>>> writes =
                List.of(it -> it.owner = null, it -> it.number = 0, it -> it.closed = false, it -> it.rate = 1.5);
        Account<String> account = new Account<>();

        for (Consumer<Account<String>> write : writes) {
            write.accept(account);
            assertThatThrownBy(() -> write.accept(account)).isInstanceOf(AlreadyWrittenException.class);
        }
    }

    @Test
    void fieldsAndObjectsAreIndependent() {
        Account<String> one = new Account<>();
        Account<String> other = new Account<>();

        one.number++;
        other.number = 2;
        one.note = "a";
        one.note = "b";

        assertThat(Fields.isWritten(one, "number")).isTrue();
        assertThat(Fields.isWritten(one, "owner")).isFalse();
    }

    @Test
    void anInitializerOrAConstructorSpendsTheWrite() {
        class Local {
            @WriteOnce
            String byInitializer = null;

            @WriteOnce
            int byConstructor;

            Local() {
                byConstructor = 0;
            }
        }
        Local local = new Local();

        assertThatThrownBy(() -> local.byInitializer = "a").isInstanceOf(AlreadyWrittenException.class);
        assertThatThrownBy(() -> local.byConstructor = 1).isInstanceOf(AlreadyWrittenException.class);
    }

    @Test
    void aSubclassFieldOfTheSameNameIsAnotherField() {
        var sub = new Account<String>() {
            @WriteOnce
            long number;
        };
        Account<String> asParent = sub;

        asParent.number = 0;

        assertThat(Fields.isWritten(sub, "number")).isFalse();
        sub.number = 0;
        assertThatThrownBy(() -> sub.number = 1).isInstanceOf(AlreadyWrittenException.class);
        assertThatThrownBy(() -> asParent.number = 1).isInstanceOf(AlreadyWrittenException.class);
    }

    static class Savings extends Account<String> {
        private static final long serialVersionUID = 1L;
    }

    @Test
    void worksThroughASubclassOfAGenericClass() {
        Savings savings = new Savings();

        assertThat(savings.number).isZero();
        assertThatThrownBy(() -> savings.region.length()).isExactlyInstanceOf(ViolationException.class);
        savings.number = 0;
        assertThatThrownBy(() -> savings.number = 1).isInstanceOf(AlreadyWrittenException.class);
    }

    @Test
    void worksInAGenericClassWhereItIsPrivate() {
        class Box<T> {
            @WriteOnce(required = true)
            private T content;
        }
        Box<String> box = new Box<>();

        assertThatThrownBy(() -> box.content.length()).isExactlyInstanceOf(ViolationException.class);
        box.content = null;
        assertThatThrownBy(() -> box.content = "a").isInstanceOf(AlreadyWrittenException.class);
    }

    @Test
    void ignoreRewriteDropsLaterWrites() {
        Account<String> account = new Account<>();

        account.firstError = null;
        account.firstError = "late";

        assertThat(account.firstError).isNull();
    }

    @Test
    void aRequiredFieldCannotBeReadBeforeItsWrite() {
        Account<String> account = new Account<>();

        assertThatThrownBy(() -> account.region.length())
                .isExactlyInstanceOf(ViolationException.class)
                .hasMessageStartingWith("WriteOnceTest.Account.region is @WriteOnce(required = true)");
        account.region = null;
        assertThat(account.region).isNull();
    }

    static class Statics {
        @WriteOnce(required = true)
        static String region;

        @WriteOnce
        static int initialized = 0;
    }

    record Point(int x) {
        @WriteOnce
        static Point origin;
    }

    @Test
    void worksOnStaticFields() {
        assertThatThrownBy(() -> Statics.initialized = 1).isInstanceOf(AlreadyWrittenException.class);
        assertThatThrownBy(() -> Statics.region.length()).isInstanceOf(ViolationException.class);
        assertThat(Fields.isWritten(Statics.class, "region")).isFalse();

        Statics.region = "eu";
        Point.origin = null;

        assertThat(Fields.isWritten(new Statics(), "region")).isTrue();
        assertThatThrownBy(() -> Statics.region = "us").isInstanceOf(AlreadyWrittenException.class);
        assertThatThrownBy(() -> Point.origin = new Point(0)).isInstanceOf(AlreadyWrittenException.class);
    }

    enum Planet {
        EARTH,
        MARS {};

        @WriteOnce
        int moons;
    }

    @Test
    void eachEnumConstantHasItsOwnWrite() {
        Planet.MARS.moons = 0;
        Planet.EARTH.moons = 1;

        assertThatThrownBy(() -> Planet.MARS.moons = 2).isInstanceOf(AlreadyWrittenException.class);
    }

    @Test
    void aValueFromReflectionCountsAsWritten() {
        Account<?> account = Bypass.withoutConstructor(Account.class);
        Bypass.set(account, "rate", -0.0);
        Bypass.set(account, "region", "eu");

        assertThatThrownBy(() -> account.rate = 1).isInstanceOf(AlreadyWrittenException.class);
        assertThat(account.region).isEqualTo("eu");
    }

    @Tag("mockito")
    @Test
    void aCopyKeepsWrittenValuesAndOwnsItsRemainingWrites() throws Exception {
        Account<String> account = new Account<>();
        account.number = 7;

        for (Account<?> copy : List.of(account.clone(), Bypass.reserialize(account), Mockito.spy(account))) {
            assertThatThrownBy(() -> copy.number = 8).isInstanceOf(AlreadyWrittenException.class);
            copy.closed = false;
            assertThatThrownBy(() -> copy.closed = true).isInstanceOf(AlreadyWrittenException.class);
        }
        assertThat(Fields.isWritten(account, "closed")).isFalse();
    }

    @Test
    void ofRacingWritersExactlyOneWinsAndTheOthersSeeItsValue() {
        for (int round = 0; round < 200; round++) {
            Account<String> account = new Account<>();

            List<Long> outcomes = Threads.race(4, i -> {
                try {
                    account.number = i + 1;
                    return -(i + 1L);
                } catch (AlreadyWrittenException e) {
                    return account.number;
                }
            });

            assertThat(outcomes).containsOnly(account.number, -account.number).containsOnlyOnce(-account.number);
        }
    }

    @Test
    void aWriteToNullIsAnOrdinaryNullPointerException() {
        Account<String> missing = null;

        assertThatThrownBy(() -> missing.number = 1).isInstanceOf(NullPointerException.class);
    }

    @Test
    void askingAboutTheWrongThingIsAMisuse() {
        assertThatThrownBy(() -> Fields.isWritten(new Statics(), "Region"))
                .isInstanceOf(MisuseException.class)
                .hasMessageContaining("(here: region, initialized)");
        assertThatThrownBy(() -> Fields.isWritten(Account.class, "number"))
                .hasMessageEndingWith("[write-once-needs-object]");
    }

    @Test
    @Tag(Tiers.COMPILES)
    void aClassMayHaveAnyNumberOfThem(@TempDir Path folder) throws Exception {
        String source = "public class Wide implements java.util.function.IntConsumer {"
                + each("@io.holdfast.field.WriteOnce int f%1$d;")
                + " public void accept(int i) { switch (i) {" + each("case %1$d -> f%1$d = 0;") + "} } }";
        Path classes = folder.resolve("classes");
        assertThat(Compilers.ajc(Compilers.write(folder.resolve("src"), "Wide.java", source), classes))
                .isEmpty();

        try (URLClassLoader loader = Compilers.load(classes)) {
            IntConsumer wide =
                    (IntConsumer) loader.loadClass("Wide").getConstructor().newInstance();
            IntStream.range(0, 130).forEach(wide);
            IntStream.range(0, 130)
                    .forEach(i -> assertThatThrownBy(() -> wide.accept(i)).hasMessageStartingWith("Wide.f" + i + " "));
        }
    }

    private static String each(String template) {
        return IntStream.range(0, 130).mapToObj(template::formatted).collect(Collectors.joining("\n"));
    }
}
