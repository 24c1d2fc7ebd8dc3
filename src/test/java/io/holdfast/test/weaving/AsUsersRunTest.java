package io.holdfast.test.weaving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.freeze.Freezable;
import io.holdfast.internal.known.Interception;
import io.holdfast.internal.known.KnownClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The build runs the unit tests once as an application runs. This fails if that run has become like the others. */
@EnabledIfSystemProperty(named = "holdfast.test.asUsersRun", matches = "true", disabledReason = "This is another run.")
class AsUsersRunTest {
    static class Sample implements Freezable {}

    @Test
    void theTestsAreWovenByHoldfastsWeaverWithItsShortcuts() {
        assertThat(KnownClass.of(new Sample().getClass()).isChecked()).isTrue();
    }

    @Test
    void hiddenStateIsReachedAsItIsWithoutMockito() {
        assertThatThrownBy(() -> Class.forName("org.mockito.Mockito")).isInstanceOf(ClassNotFoundException.class);
        assertThat(Interception.isPossibleOn(new Sample())).isFalse();
    }
}
