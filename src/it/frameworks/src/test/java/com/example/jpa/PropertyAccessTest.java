package com.example.jpa;

import static com.example.jpa.Database.inTransaction;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.ViolationException;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.freeze.Copies;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PropertyAccessTest {
    private long id;

    @BeforeEach
    void save() {
        Account account = new Account();
        account.setOwner("Ada");
        account.setLogins(3);
        account.getRoles().add("admin");
        id = Database.save(account).getId();
    }

    @Test
    void aLoadedEntityIsCleanAndKeepsItsRules() {
        List<String> writes = inTransaction(session -> {
            Account account = session.getReference(Account.class, id);

            assertThat(account.changes()).isEmpty();
            assertThat(account.getRoles()).containsExactly("admin");
            assertThatThrownBy(() -> account.setLogins(2)).isInstanceOf(ViolationException.class);
        });

        assertThat(writes).isEmpty();
    }

    @Test
    void whatAHookLetsThroughIsFlushed() {
        inTransaction(session -> session.find(Account.class, id).setOwner(" Grace "));

        assertThat(Database.load(Account.class, id).getOwner()).isEqualTo("Grace");
    }

    @Test
    void mergeGoesThroughTheSetters() {
        Account detached = Database.load(Account.class, id);
        detached.setOwner("Grace");

        inTransaction(session -> assertThat(session.merge(detached).changes())
                .extracting(change -> change.property().name())
                .containsExactly("owner"));

        assertThat(Database.load(Account.class, id).getOwner()).isEqualTo("Grace");
    }

    @Test
    void aStrictWriteOncePropertyIsSavedAndLoadedButNotMerged() {
        Voucher voucher = new Voucher();
        voucher.setCode("X");
        Database.save(voucher);

        assertThat(Database.load(Voucher.class, voucher.getId()).getCode()).isEqualTo("X");
        assertThatThrownBy(() -> inTransaction(session -> session.merge(voucher)))
                .isInstanceOf(AlreadyWrittenException.class);
    }

    @Test
    void freezingIsRefusedButAFrozenCopyIsNot() {
        List<String> writes = inTransaction(session -> {
            Account account = session.find(Account.class, id);

            assertThatThrownBy(account::freeze)
                    .isInstanceOf(MisuseException.class)
                    .hasMessageContainingAll("Account.roles", "Copies.frozen");
            assertThat(account.isFrozen()).isFalse();
            assertThat(Copies.frozen(account).getRoles()).containsExactly("admin");
        });

        assertThat(writes).isEmpty();
    }
}
