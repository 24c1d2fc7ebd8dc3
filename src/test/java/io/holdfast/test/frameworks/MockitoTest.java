package io.holdfast.test.frameworks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.CALLS_REAL_METHODS;
import static org.mockito.Mockito.RETURNS_DEEP_STUBS;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockingDetails;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.verifyNoMoreInteractions;
import static org.mockito.Mockito.when;
import static org.mockito.Mockito.withSettings;

import io.holdfast.ViolationException;
import io.holdfast.cache.Caches;
import io.holdfast.cache.Lazy;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.Fields;
import io.holdfast.forward.Forwarding;
import io.holdfast.freeze.FrozenException;
import io.holdfast.init.Initialization;
import io.holdfast.init.NotInitializedException;
import io.holdfast.lock.Locks;
import io.holdfast.test.frameworks.Everything.Box;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.mockito.MockMakers;
import org.mockito.Mockito;
import org.mockito.MockitoSession;
import org.mockito.quality.Strictness;

@Tag("mockito")
class MockitoTest {
    abstract static class Report {
        abstract String source();

        @Lazy
        String text() {
            return "from " + source();
        }
    }

    static Stream<Arguments> boxes() {
        return Stream.of(MockMakers.INLINE, MockMakers.SUBCLASS)
                .flatMap(maker -> Everything.boxes().stream()
                        .map(box -> Arguments.of(Named.of(box.getClass().getSimpleName(), box), maker)));
    }

    @ParameterizedTest
    @MethodSource("boxes")
    void aMockIsStubbedAndVerifiedUnderStrictStubs(Box real, String maker) {
        MockitoSession session =
                Mockito.mockitoSession().strictness(Strictness.STRICT_STUBS).startMocking();
        try {
            Box box = mock(real.getClass(), withSettings().mockMaker(maker));
            when(box.value()).thenReturn(1, 2);

            box.put(7);

            assertThat(List.of(box.value(), box.value())).containsExactly(1, 2);
            verify(box).put(7);
            verifyNoMoreInteractions(box);
        } finally {
            session.finishMocking();
        }
    }

    @ParameterizedTest
    @MethodSource("boxes")
    void aSpyRecordsOnlyMethodsThatTheUserWrote(Box real, String maker) {
        Box box = spyOf(real, maker);

        box.put(7);

        assertThat(box.value()).isEqualTo(7);
        assertThat(calledOn(box))
                .isEqualTo(
                        real instanceof Everything.OfHooks
                                ? List.of("put", "value", "aroundGet")
                                : List.of("put", "value"));
    }

    @ParameterizedTest
    @MethodSource("boxes")
    void aSpyIsStubbedInBothStyles(Box real, String maker) {
        Box box = spyOf(real, maker);
        box.put(7);

        when(box.value()).thenReturn(8);
        assertThat(box.value()).isEqualTo(8);
        doReturn(9).when(box).value();
        assertThat(box.value()).isEqualTo(9);
    }

    @Test
    void aSpyKeepsTheRulesOfItsClass() {
        Box once = spy(new Everything.OfWriteOnce());
        Box rising = spy(new Everything.OfMonotonic());
        Everything.OfFreezable frozen = spy(new Everything.OfFreezable());
        once.put(1);
        rising.put(1);
        frozen.freeze();

        assertThatThrownBy(() -> once.put(2)).isInstanceOf(AlreadyWrittenException.class);
        assertThatThrownBy(() -> rising.put(0)).isInstanceOf(ViolationException.class);
        assertThatThrownBy(() -> frozen.put(1)).isInstanceOf(FrozenException.class);
        assertThatThrownBy(spy(new Everything.OfInit())::value).isInstanceOf(NotInitializedException.class);
    }

    @Test
    void holdfastsCallsOnAMockAreNoInteractions() {
        for (String maker : List.of(MockMakers.INLINE, MockMakers.SUBCLASS)) {
            Box cached = deepMock(Everything.OfCaches.class, maker);
            Box once = deepMock(Everything.OfWriteOnce.class, maker);
            Box waiting = deepMock(Everything.OfInit.class, maker);
            Box guarded = deepMock(Everything.OfGuarded.class, maker);
            Box forwardable = deepMock(Everything.OfForwardable.class, maker);

            Caches.invalidate(cached);
            assertThat(Fields.isWritten(once, "value")).isFalse();
            assertThat(Initialization.isDone(waiting)).isFalse();
            assertThat(Locks.read(guarded, () -> 1)).isOne();
            assertThat(Forwarding.resolve(forwardable)).isSameAs(forwardable);

            verifyNoInteractions(cached, once, waiting, guarded, forwardable);
        }
    }

    @Test
    void aSpyOfAnAbstractClassHasItsOwnCache() {
        Report report = spy(Report.class);
        when(report.source()).thenReturn("disk", "network");

        assertThat(List.of(report.text(), report.text())).containsOnly("from disk");
        Caches.invalidate(report);

        assertThat(report.text()).isEqualTo("from network");
        assertThat(calledOn(report)).containsExactly("text", "source", "text", "text", "source");
    }

    private static Box spyOf(Box real, String maker) {
        return mock(
                real.getClass(),
                withSettings().mockMaker(maker).spiedInstance(real).defaultAnswer(CALLS_REAL_METHODS));
    }

    private static <T> T deepMock(Class<T> type, String maker) {
        return mock(type, withSettings().mockMaker(maker).defaultAnswer(RETURNS_DEEP_STUBS));
    }

    private static List<String> calledOn(Object mock) {
        return mockingDetails(mock).getInvocations().stream()
                .map(call -> call.getMethod().getName())
                .toList();
    }
}
