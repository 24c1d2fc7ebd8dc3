package com.example.boot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.freeze.FrozenException;
import java.time.Duration;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;

class PropertiesTest {
    @AutoClose
    private static final ConfigurableApplicationContext CONTEXT = Shop.start(true);

    @Test
    void aBeanIsFrozenInDepthAfterBinding() {
        ShopProperties shop = CONTEXT.getBean(ShopProperties.class);
        ShopProperties.Warehouse york = shop.getWarehouses().get("york");

        assertThat(shop.getRegions()).containsExactly("north", "south");
        assertThat(york.getCapacity()).isEqualTo(40);
        assertThatThrownBy(() -> shop.setWarehouses(null)).isInstanceOf(FrozenException.class);
        assertThatThrownBy(() -> york.setCapacity(1)).isInstanceOf(FrozenException.class);
        assertThatThrownBy(() -> shop.getRegions().clear()).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void anImmutableRecordIsBoundThroughItsConstructor() {
        MailProperties mail = CONTEXT.getBean(MailProperties.class);

        assertThat(mail.senders()).containsExactly("shop");
        assertThat(mail.timeout()).isEqualTo(Duration.ofSeconds(5));
        assertThatThrownBy(() -> mail.senders().clear()).isInstanceOf(UnsupportedOperationException.class);
    }
}
