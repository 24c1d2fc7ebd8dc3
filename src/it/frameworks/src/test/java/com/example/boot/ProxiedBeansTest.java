package com.example.boot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.MisuseException;
import io.holdfast.ViolationException;
import io.holdfast.cache.Caches;
import io.holdfast.change.Changes;
import io.holdfast.field.AlreadyWrittenException;
import io.holdfast.field.Fields;
import io.holdfast.freeze.Copies;
import io.holdfast.freeze.FrozenException;
import io.holdfast.init.Initialization;
import io.holdfast.init.NotInitializedException;
import io.holdfast.lock.Locks;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.support.AopUtils;
import org.springframework.aop.target.SingletonTargetSource;
import org.springframework.beans.factory.BeanNotOfRequiredTypeException;
import org.springframework.context.ConfigurableApplicationContext;

@ParameterizedClass(name = "CGLIB: {0}")
@ValueSource(booleans = {true, false})
class ProxiedBeansTest {
    private final boolean cglib;
    private ConfigurableApplicationContext context;
    private Till till;
    private Till target;

    ProxiedBeansTest(boolean cglib) {
        this.cglib = cglib;
    }

    @BeforeEach
    void start() {
        context = Shop.start(cglib);
        till = context.getBean("till", Till.class);
        target = (Till) AopProxyUtils.getSingletonTarget(till);
        assertThat(cglib ? AopUtils.isCglibProxy(till) : AopUtils.isJdkDynamicProxy(till))
                .isTrue();
    }

    @AfterEach
    void stop() {
        context.close();
    }

    @Test
    void theRulesHoldAndTheAdviceSeesOnlyTheUsersCalls() {
        assertThatThrownBy(() -> till.take(1)).isInstanceOf(NotInitializedException.class);
        till.open("Ada");

        assertThatThrownBy(() -> till.handOver("Grace")).isInstanceOf(AlreadyWrittenException.class);
        assertThatThrownBy(() -> till.take(-1)).isInstanceOf(ViolationException.class);
        assertThat(till.receipt()).isSameAs(target.receipt());
        assertThat(context.getBean(Shop.class).advised).containsExactly("take", "open", "handOver", "take", "receipt");
    }

    @Test
    void staticCallsActOnTheTarget() {
        assertThat(Initialization.isDone(till)).isFalse();
        assertThat(Fields.isWritten(till, "cashier")).isFalse();
        target.open("Ada");
        target.receipt();
        target.take(5);

        Caches.invalidate(till);

        assertThat(target.receipt()).isEqualTo("Ada 5");
        assertThat(Initialization.isDone(till)).isTrue();
        assertThat(Fields.isWritten(till, "cashier")).isTrue();
        assertThat(Copies.thawed(till)).isExactlyInstanceOf(ShopTill.class);
        assertThatThrownBy(() -> Locks.read(till, target::receipt)).isInstanceOf(ViolationException.class);
        assertThat(context.getBean(Shop.class).advised).containsOnly("ajc$holdfast$own");
    }

    @Test
    void interfaceMethodsActOnTheTarget() {
        List<Object> heard = new ArrayList<>();
        till.open("Ada");
        till.acceptChanges();
        till.addPropertyChangeListener("total", event -> heard.add(event.getNewValue()));

        Changes.batch(till, () -> {
            target.take(1);
            till.take(2);
        });
        till.freeze();

        assertThat(heard).containsExactly(3);
        assertThat(till.changes()).hasSize(1);
        assertThatThrownBy(() -> target.take(1)).isInstanceOf(FrozenException.class);
    }

    @Test
    void callsReachTheTargetOfAScopedProxy() {
        Stock stock = context.getBean("scopedStock", Stock.class);
        Till scoped = context.getBean("scopedTill", Till.class);
        stock.count();
        scoped.open("Ada");

        Caches.invalidate(stock);

        assertThat(stock.count()).isEqualTo(2);
        assertThat(Initialization.isDone(scoped)).isTrue();
    }

    @Test
    void aBeanWithoutInterfacesNeedsAClassProxy() {
        if (cglib) {
            assertThat(context.getBean("stock", Stock.class).count()).isOne();
        } else {
            assertThatThrownBy(() -> context.getBean("stock", Stock.class))
                    .isInstanceOf(BeanNotOfRequiredTypeException.class);
        }
    }

    @Test
    void aProxyOfChosenInterfacesIsRefused() {
        Till narrow = ProxyFactory.getProxy(Till.class, new SingletonTargetSource(target));

        assertThatThrownBy(() -> Caches.invalidate(narrow))
                .isInstanceOf(MisuseException.class)
                .hasMessageContaining("[opaque-proxy]");
    }
}
