package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every library to the same result for a woven class as for the unwoven one. */
class EveryLibraryTest {
    /** These cannot make or fill a record in the way that the table asks, woven or not. */
    private static final Set<Library> WITHOUT_RECORDS = Set.of(
            Library.BSON, Library.SNAKE_YAML, Library.XSTREAM, Library.JAXB, Library.MODEL_MAPPER, Library.GUICE);

    static Stream<Arguments> table() {
        return Stream.of(Library.values())
                .flatMap(library -> Subject.WOVEN.stream().map(subject -> Arguments.of(library, subject)));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("table")
    void seesTheWovenClassAsThePlainOne(Library library, Subject subject) throws Exception {
        Object plain = library.observe(subject.unwoven());

        assertThat(library.observe(subject)).as("%s on %s", library, subject).isEqualTo(plain);
        // An unwoven class inherits isFrozen() too.
        assertThat(plain.toString()).as("%s on %s", library, subject).doesNotContainIgnoringCase("frozen");
    }

    static Stream<Arguments> tableOfRecords() {
        return Stream.of(Library.values())
                .flatMap(library -> Subject.RECORDS.stream().map(subject -> Arguments.of(library, subject)));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("tableOfRecords")
    void seesTheWovenRecordAsThePlainOne(Library library, Subject subject) throws Exception {
        if (WITHOUT_RECORDS.contains(library)) {
            Throwable plain = catchThrowable(() -> library.observe(subject.unwoven()));

            assertThat(plain).as("%s on %s", library, subject).isNotNull();
            assertThatThrownBy(() -> library.observe(subject)).hasSameClassAs(plain);
        } else if (library == Library.ORG_JSON && subject.type().getFields().length > 0) {
            // Only plain ajc adds a public field. The checker warns of this case, which NeighboursIT holds it to.
            Throwable failure = catchThrowable(
                    () -> assertThat(library.observe(subject)).isEqualTo(library.observe(subject.unwoven())));

            assertThat(failure).hasMessageContaining("ajc$");
        } else {
            seesTheWovenClassAsThePlainOne(library, subject);
        }
    }

    @Test
    void onlyOneOfTheTwinsIsWoven() {
        assertThat(Subject.WOVEN).allSatisfy(subject -> {
            assertThat(subject.type().getDeclaredFields())
                    .anyMatch(field -> field.getName().startsWith("ajc$"));
            assertThat(subject.unwoven().type().getDeclaredFields())
                    .noneMatch(field -> field.getName().startsWith("ajc$"));
        });
    }

    @Test
    void mockitoIsAbsentAsInAnApplication() {
        assertThatThrownBy(() -> Class.forName("org.mockito.Mockito")).isInstanceOf(ClassNotFoundException.class);
    }
}
