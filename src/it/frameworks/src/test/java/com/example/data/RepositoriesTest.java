package com.example.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.call.Interceptor;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;

class RepositoriesTest {
    private static ConfigurableApplicationContext context;
    private final Owners owners = context.getBean(Owners.class);
    private final CurrentUser user = context.getBean(CurrentUser.class);

    @BeforeAll
    static void start() {
        context = Clinic.start();
    }

    @AfterAll
    static void stopAndFindTheInterceptorTakenBack() {
        OwnerService service = context.getBean(OwnerService.class);
        context.close();

        assertThatThrownBy(() -> service.remove("Bob"))
                .isInstanceOf(MisuseException.class)
                .hasMessageEndingWith("[intercept-not-supplied]");
    }

    @BeforeEach
    void addAnOwnerAndSignInWithoutRights() {
        owners.save(new Owner("Cy", false));
        user.signIn("Bob");
    }

    @Test
    void aRuleOnAQueryMethodDoesNotApply() {
        owners.deleteByName("Cy");

        assertThat(owners.existsById("Cy")).isFalse();
    }

    @Test
    void aRuleOnAServiceApplies() {
        assertOnlyForAdmins(context.getBean(OwnerService.class)::remove);
    }

    @Test
    void aRuleOnADefaultMethodApplies() {
        assertOnlyForAdmins(owners::remove);
    }

    @Test
    void aRuleOnAFragmentApplies() {
        assertThatThrownBy(owners::purge).isInstanceOf(SecurityException.class);
        user.signIn("Ada");
        assertThat(owners.purge()).isEqualTo("purged");
    }

    @Test
    void theNewestContextServesUnlessATestSuppliesItsOwnAgain() throws Exception {
        OwnerService service = context.getBean(OwnerService.class);
        user.signIn("Ada");

        try (ConfigurableApplicationContext newer = Clinic.start()) {
            assertThatThrownBy(() -> service.remove("Cy"))
                    .as("nobody has signed in to " + newer)
                    .isInstanceOf(SecurityException.class);
            try (AutoCloseable own = Interceptor.supply(AdminOnly.class, context.getBean(AdminOnly.class))) {
                service.remove("Cy");
            }
        }

        assertThat(owners.existsById("Cy")).isFalse();
        assertThat(owners.purge()).isEqualTo("purged");
    }

    private void assertOnlyForAdmins(Consumer<String> removal) {
        assertThatThrownBy(() -> removal.accept("Cy")).isInstanceOf(SecurityException.class);
        assertThat(owners.existsById("Cy")).isTrue();

        user.signIn("Ada");
        removal.accept("Cy");

        assertThat(owners.existsById("Cy")).isFalse();
    }
}
