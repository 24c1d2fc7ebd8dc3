package io.holdfast.test.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.WriteOnce;
import org.junit.jupiter.api.Test;

class WriteOnceTest {
    static class Account {
        @WriteOnce
        String owner;
    }

    @Test
    void theFirstAssignmentWins() {
        Account account = new Account();
        account.owner = "ada";

        assertThatThrownBy(() -> account.owner = "bob").isInstanceOf(AlreadyWrittenException.class);
        assertThat(account.owner).isEqualTo("ada");
    }
}
