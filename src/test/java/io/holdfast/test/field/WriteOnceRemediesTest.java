package io.holdfast.test.field;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.field.WriteOnce;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** A refusal offers only what would change something. */
class WriteOnceRemediesTest {
    private static final String SAME = "allowSame = true lets an equal value pass, ";
    private static final String NULL = "ignoreNull = true keeps null from counting as the write, ";
    private static final String REWRITE = "ignoreRewrite = true drops later writes.";

    static class Written {
        @WriteOnce(allowSame = true)
        String same = "first";

        @WriteOnce(ignoreNull = true)
        String nullable = "first";

        @WriteOnce(allowSame = true, ignoreNull = true)
        String both = "first";

        @WriteOnce
        int number = 1;
    }

    @Test
    void aSecondWriteIsOfferedOnlyTheOptionsThatTheFieldLacksAndMayHave() {
        Written written = new Written();

        assertOffers(() -> written.same = "second", NULL + "and " + REWRITE);
        assertOffers(() -> written.nullable = "second", SAME + "and " + REWRITE);
        assertOffers(() -> written.both = "second", REWRITE);
        assertOffers(() -> written.number = 2, SAME + "and " + REWRITE);
    }

    private static void assertOffers(ThrowingCallable write, String options) {
        assertThatThrownBy(write).hasMessageEndingWith("relax the rule: " + options);
    }
}
