package com.example;

import com.example.Beans.Address;
import com.example.Beans.Bill;
import com.example.Beans.Config;
import com.example.Beans.Customer;
import com.example.Beans.Form;
import com.example.Beans.Gate;
import com.example.Beans.LateSafe;
import com.example.Beans.Owners;
import com.example.Beans.Pets;
import com.example.Beans.Price;
import com.example.Beans.Rates;
import com.example.Beans.Safe;
import com.example.Beans.ScopedCounter;
import com.example.Beans.ScopedCustomer;
import com.example.Beans.ScopedDesk;
import com.example.Beans.ScopedSafe;
import com.example.Beans.Screen;
import com.example.Beans.Tariff;
import com.example.Beans.TimedCounter;
import com.example.Beans.TimedRates;
import com.example.Beans.TimedSafe;
import com.example.Beans.TimedScreen;
import io.holdfast.cache.Caches;
import io.holdfast.change.Changes;
import io.holdfast.field.Fields;
import io.holdfast.forward.Forwarding;
import io.holdfast.freeze.Copies;
import io.holdfast.init.Initialization;
import io.holdfast.lock.Locks;
import io.micronaut.context.ApplicationContext;
import io.micronaut.inject.qualifiers.Qualifiers;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** Prints a line for each use of the beans. */
public class Tour {
    public static void main(String[] arguments) {
        try (ApplicationContext beans =
                ApplicationContext.builder().deduceEnvironment(false).start()) {
            calls(beans);
            locks(beans);
            helpers(beans);
            proxiesThatAssignTheirOwnFields(beans);
        }
    }

    private static void calls(ApplicationContext beans) {
        log("scoped, method intercepted", () -> beans.getBean(ScopedDesk.class).sell());
        log(
                "scoped, class intercepted",
                () -> beans.getBean(ScopedCounter.class).sell());
        log(
                "advised, class intercepted",
                () -> beans.getBean(TimedCounter.class).sell());
        log("introduced interface", () -> beans.getBean(Owners.class).delete());
        log("introduced class", () -> beans.getBean(Pets.class).count());
        log("introduced and advised", () -> beans.getBean(Pets.class).feed());
        log("hooks", () -> {
            Form form = beans.getBean(Form.class);
            form.setName(form.getName());
        });
        log("super calls", () -> {
            beans.getBean(Screen.class).show();
            beans.getBean(Screen.class).hide();
            beans.getBean(TimedScreen.class).show();
        });
    }

    private static void locks(ApplicationContext beans) {
        Safe scoped = beans.getBean(ScopedSafe.class, Qualifiers.byName("safe"));
        Safe timed = beans.getBean(TimedSafe.class);
        show("each thread's bean has its own lock", () -> scoped.add(() -> elsewhere(() -> scoped.add(() -> 1))));
        show("readers share", () -> timed.look(() -> elsewhere(() -> timed.look(() -> 1))));
        show("unguarded", () -> timed.pass(() -> elsewhere(() -> timed.add(() -> 1))));
        show("Locks", () -> Locks.read(scoped, () -> scoped.add(() -> 1)));
    }

    private static void helpers(ApplicationContext beans) {
        show("Caches", () -> recomputed(beans.getBean(Rates.class)));
        show("Caches, by a factory", () -> recomputed(beans.getBean(IntSupplier.class, Qualifiers.byName("made"))));
        show("Caches, advised", () -> {
            TimedRates rates = beans.getBean(TimedRates.class);
            rates.rate();
            Caches.invalidate(rates);
            return rates.rate();
        });
        show("Initialization", () -> Initialization.isDone(beans.getBean(Gate.class)));
        show("Fields", () -> {
            Gate gate = beans.getBean(Gate.class);
            gate.keep("Ada");
            return List.of(Fields.isWritten(gate, "keeper"), elsewhere(() -> Fields.isWritten(gate, "keeper")));
        });
        show("Copies", () -> {
            Config config = beans.getBean(Config.class);
            config.port(80);
            Config copy = Copies.frozen(config);
            return List.of(copy.port(), copy.isFrozen(), config.isFrozen());
        });
        show("Forwarding", () -> {
            Customer customer = beans.getBean(ScopedCustomer.class);
            Customer survivor = new ScopedCustomer();
            survivor.rename("Grace");
            customer.forwardTo(survivor);
            return List.of(customer.name(), Forwarding.resolve(customer) == survivor);
        });
    }

    private static void proxiesThatAssignTheirOwnFields(ApplicationContext beans) {
        show("guarded", () -> beans.getBean(LateSafe.class).look(() -> 1));
        show("immutable", () -> beans.getBean(Tariff.class).zones());
        show("reactive", () -> {
            Price price = beans.getBean(Price.class);
            Bill bill = new Bill(price);
            int before = bill.total();
            price.raise();
            return List.of(before, bill.total());
        });
        log("Changes", () -> {
            Address address = beans.getBean(Address.class);
            address.addPropertyChangeListener(
                    event -> Beans.LOG.add(event.getOldValue() + " to " + event.getNewValue()));
            Changes.batch(address, () -> {
                address.move("Hull");
                address.move("Leeds");
            });
        });
    }

    private static List<Integer> recomputed(IntSupplier rates) {
        rates.getAsInt();
        int kept = rates.getAsInt();
        Caches.invalidate(rates);
        int second = rates.getAsInt();
        Caches.invalidate(rates, "getAsInt");
        return List.of(kept, second, rates.getAsInt());
    }

    private static <T> T elsewhere(Supplier<T> step) {
        return CompletableFuture.supplyAsync(step, task -> new Thread(task).start())
                .orTimeout(20, TimeUnit.SECONDS)
                .join();
    }

    private static void log(String name, Runnable use) {
        show(name, () -> {
            Beans.LOG.clear();
            use.run();
            return Beans.LOG;
        });
    }

    private static void show(String name, Callable<Object> use) {
        Object result;
        try {
            result = use.call();
        } catch (Exception e) {
            result = e.getClass().getSimpleName();
        }
        System.out.println(name + ": " + result);
    }
}
