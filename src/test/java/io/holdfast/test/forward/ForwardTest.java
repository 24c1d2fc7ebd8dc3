package io.holdfast.test.forward;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.ViolationException;
import io.holdfast.forward.Forwarding;
import io.holdfast.test.support.Bypass;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;

class ForwardTest {
    private final Customer a = new Customer("a");
    private final Customer b = new Customer("b");
    private final Customer c = new Customer("c");

    @Test
    void callsActOnTheSurvivor() {
        a.forwardTo(b);

        assertThat(a.name()).isEqualTo("b");
        assertThat(a.rename("x")).isSameAs(b);
        assertThat(a.earn(2, 3, 1.5)).isEqualTo(6);
        assertThat(Customer.selfOf(a)).isSameAs(b);
        assertThat(b.name + b.points).isEqualTo("x6");
    }

    @Test
    void fieldsActOnTheSurvivorWhetherFinalOrPrivate() {
        a.forwardTo(b);

        a.points += 5;
        a.name = "x";
        c.copyDiscountTo(a, 0.5);

        assertThat(a.id).isEqualTo("#b");
        assertThat(b.name + b.points).isEqualTo("x5");
        assertThat(b.discount()).isEqualTo(0.5);
        assertThat(new Customer(a).name).isEqualTo("x");
    }

    @Test
    void codeHandedOutEarlierFollows() {
        List<Supplier<String>> earlier = List.of(a.nameLater(), a.nameLaterInner(), a::name);

        a.forwardTo(b);

        assertThat(earlier).map(Supplier::get).containsOnly("b");
    }

    @Test
    void aMethodThatForwardsItsOwnObjectGoesOnWithTheSurvivor() {
        a.points = 3;
        b.points = 4;

        assertThat(a.mergeInto(b)).isEqualTo("bb");
        assertThat(b.points).isEqualTo(8);
    }

    @Test
    void checkedExceptionsPassUnchanged() {
        IOException thrown = new IOException();
        a.forwardTo(b);

        assertThatThrownBy(() -> a.fail(thrown)).isSameAs(thrown);
    }

    @Test
    void aSynchronizedMethodHoldsTheSurvivorsMonitor() {
        a.forwardTo(b);

        assertThat(a.lockedSelf()).isSameAs(b);
    }

    @Test
    void identityStays() {
        Set<Customer> set = new HashSet<>(List.of(a));

        a.forwardTo(b);
        b.invalidate();

        assertThat(set.contains(a)).isTrue();
        assertThat(set.contains(b)).isFalse();
    }

    @Test
    void forwardingAForwardedObjectForwardsItsSurvivor() {
        a.forwardTo(b);
        a.forwardTo(c);

        assertThat(List.of(a, b, c)).map(Customer::name).containsOnly("c");
    }

    @Test
    void aMergeMayBeRepeated() {
        a.forwardTo(b);
        b.forwardTo(c);

        a.forwardTo(b);
        a.forwardTo(c);

        assertThat(Forwarding.resolve(a)).isSameAs(c);
    }

    @Test
    void aCycleIsRefusedAndChangesNothing() {
        a.forwardTo(b);
        b.forwardTo(c);

        for (ThrowingCallable cycle :
                List.<ThrowingCallable>of(() -> c.forwardTo(a), () -> c.forwardTo(c), () -> a.forwardTo(a))) {
            assertThatThrownBy(cycle)
                    .isExactlyInstanceOf(ViolationException.class)
                    .hasMessageStartingWith("Customer.forwardTo would make a cycle");
        }
        assertThat(a.name() + c.name()).isEqualTo("cc");
    }

    @Test
    void theSurvivorMustBeOfTheSameClass() {
        Customer special = new Customer("s") {
            private static final long serialVersionUID = 1L;
        };

        for (ThrowingCallable merge : List.<ThrowingCallable>of(
                () -> a.forwardTo(special), () -> special.forwardTo(a), () -> a.forwardTo("secret"))) {
            assertThatThrownBy(merge)
                    .isExactlyInstanceOf(MisuseException.class)
                    .hasMessageEndingWith("[forward-other-class]")
                    .hasMessageNotContaining("secret");
        }
        assertThatNullPointerException().isThrownBy(() -> a.forwardTo(null));
        assertThat(Forwarding.resolve(a)).isSameAs(a);
    }

    @Test
    void everyUseOfAnInvalidatedObjectThrows() {
        a.invalidate();
        a.invalidate();

        assertInvalid(a::name, "Customer.name()");
        assertInvalid(a::clone, "Customer.clone()");
        assertInvalid(() -> a.id.length(), "Customer.id");
        assertInvalid(() -> a.points = 1, "Customer.points");
        assertInvalid(() -> a.forwardTo(b), "Customer");
        assertInvalid(() -> b.forwardTo(a), "Customer");
        assertInvalid(() -> Forwarding.resolve(a), "Customer");
        assertThat(Forwarding.isValid(a)).isFalse();
        assertThat(Forwarding.isValid(b)).isTrue();
    }

    @Test
    void invalidationReachesEveryReferenceToTheMergedObject() {
        a.forwardTo(c);
        b.forwardTo(c);
        assertThat(Forwarding.isValid(a)).isTrue();

        a.invalidate();

        assertThat(List.of(a, b, c)).noneMatch(Forwarding::isValid);
        assertThatThrownBy(b::name).hasMessageContaining("the object that it is forwarded to");
    }

    @Test
    void otherObjectsAreValidAndResolveToThemselves() {
        Object plain = new Object();

        assertThat(Forwarding.resolve(plain)).isSameAs(plain);
        assertThat(Forwarding.isValid(plain)).isTrue();
    }

    @Tag("mockito")
    @Test
    void copiesOfAForwardedObjectAreIndependentCopiesOfTheSurvivor() throws Exception {
        a.forwardTo(b);

        for (Customer copy : List.of(a.clone(), Bypass.reserialize(a), Mockito.spy(b))) {
            assertThat(copy.name()).isEqualTo("b");
            copy.invalidate();
        }
        assertThat(a.name()).isEqualTo("b");
    }

    @Tag("mockito")
    @Test
    void aReflectiveCopyIsNotForwarded() {
        a.forwardTo(b);

        assertThat(Mockito.spy(a).name()).isEqualTo("a");
    }

    @Test
    void worksWhereNoConstructorRan() {
        Customer bare = Bypass.withoutConstructor(Customer.class);

        bare.forwardTo(b);

        assertThat(bare.name()).isEqualTo("b");
    }

    @Test
    void aUseOfNullFailsAsUsual() {
        assertThatNullPointerException().isThrownBy(() -> new Customer((Customer) null));
        assertThatNullPointerException().isThrownBy(() -> a.copyDiscountTo(null, 1));
    }

    private static void assertInvalid(ThrowingCallable use, String member) {
        assertThatThrownBy(use)
                .isExactlyInstanceOf(ViolationException.class)
                .hasMessageStartingWith(member + " is used after invalidate()")
                .hasMessageContaining("Forwarding.isValid");
    }
}
