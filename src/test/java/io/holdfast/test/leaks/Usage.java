package io.holdfast.test.leaks;

import io.holdfast.Holdfast;
import io.holdfast.MisuseException;
import io.holdfast.ViolationException;
import io.holdfast.cache.Caches;
import io.holdfast.call.Interceptor;
import io.holdfast.change.Changes;
import io.holdfast.field.Fields;
import io.holdfast.freeze.Copies;
import io.holdfast.init.Initialization;
import io.holdfast.lock.Locks;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Each feature in use, on its ordinary path and on those that throw. A constant gives the object that it used.
 *
 * <p>This and {@link Subjects} need only the JDK and Holdfast, so that a class loader of their own can run them.
 */
public enum Usage implements Supplier<Object> {
    WRITE_ONCE {
        @Override
        public Object get() {
            Subjects.Ticket ticket = new Subjects.Ticket();
            ticket.holder = ticket;
            Subjects.Ticket.issuer = "shop";
            Fields.isWritten(ticket, "holder");
            fails(ViolationException.class, () -> ticket.holder = null);
            return ticket;
        }
    },
    MONOTONIC_AND_ACCESSOR_ONLY {
        @Override
        public Object get() {
            Subjects.Meter meter = new Subjects.Meter();
            meter.setReading(2);
            Subjects.Meter.installed++;
            fails(ViolationException.class, () -> meter.setReading(1));
            return meter;
        }
    },
    FREEZE {
        @Override
        public Object get() {
            Subjects.Node node = Subjects.Node.inACycle();
            node.extra = new int[0];
            fails(MisuseException.class, node::freeze);
            node.extra = new Subjects.Route(new ArrayList<>(List.of(Subjects.Node.inACycle())));
            node.freeze();
            fails(ViolationException.class, () -> node.extra = null);
            fails(UnsupportedOperationException.class, () -> node.links.clear());
            return node;
        }
    },
    EXISTING_MODEL {
        @Override
        public Object get() {
            Subjects.Catalog catalog = new Subjects.Catalog();
            catalog.freeze();
            fails(UnsupportedOperationException.class, () -> catalog.nodes().clear());
            return catalog;
        }
    },
    COPIES {
        @Override
        public Object get() {
            return Copies.thawed(Copies.frozen(Subjects.Node.inACycle()));
        }
    },
    HOOKS {
        @Override
        public Object get() {
            Subjects.Form form = new Subjects.Form();
            form.setValue(form);
            form.getValue();
            fails(Subjects.Failure.class, () -> form.setValue(null));
            return form;
        }
    },
    INHERITANCE {
        @Override
        public Object get() {
            Subjects.Dialog dialog = new Subjects.Dialog();
            dialog.open(true);
            dialog.close(dialog);
            fails(ViolationException.class, () -> dialog.open(false));
            fails(Subjects.Failure.class, () -> dialog.close(null));
            return dialog;
        }
    },
    INITIALIZATION {
        @Override
        public Object get() {
            Subjects.Service service = new Subjects.Service();
            fails(ViolationException.class, service::serve);
            fails(Subjects.Failure.class, () -> service.start(null));
            service.start(service);
            service.serve();
            Initialization.isDone(service);
            return service;
        }
    },
    CACHES {
        @Override
        public Object get() {
            Subjects.Report report = new Subjects.Report();
            fails(Subjects.Failure.class, () -> report.first(null));
            fails(ViolationException.class, report::endless);
            report.first(report);
            report.recent();
            Caches.invalidate(report);
            report.recent();
            Subjects.Report.template();
            Subjects.Format.PLAIN.sample();
            return report;
        }
    },
    EVENTS_AND_TRACKING {
        @Override
        public Object get() {
            Subjects.Bean bean = new Subjects.Bean();
            bean.addPropertyChangeListener("value", event -> Subjects.require(bean.value));
            bean.addPropertyChangeListener(event -> {});
            Changes.batch(bean, () -> bean.value = bean);
            bean.applyChangesTo(new Subjects.Bean());
            fails(Subjects.Failure.class, () -> Changes.batch(bean, () -> Subjects.require(null)));
            fails(Subjects.Failure.class, bean::rejectChanges);
            bean.value = DayOfWeek.MONDAY;
            fails(Subjects.Failure.class, () -> bean.value = null);
            return bean;
        }
    },
    EVENTS_OF_A_GUARDED_FIELD {
        @Override
        public Object get() {
            Subjects.Gauge gauge = new Subjects.Gauge();
            gauge.addPropertyChangeListener(event -> Subjects.require(gauge.peak < 3 ? gauge : null));
            gauge.peak = 2;
            fails(ViolationException.class, () -> gauge.peak = 1);
            fails(Subjects.Failure.class, () -> gauge.peak = 3);
            return gauge;
        }
    },
    STORE {
        @Override
        public Object get() {
            Subjects.Settings settings = new Subjects.Settings();
            settings.owner = settings;
            settings.size++;
            settings.store.put("size", "large");
            fails(ViolationException.class, () -> settings.size++);
            return settings;
        }
    },
    INTERCEPT_AND_REDIRECT {
        @Override
        public Object get() {
            Subjects.Gateway gateway = new Subjects.LoggingGateway();
            gateway.send(gateway);
            gateway.route(gateway);
            fails(Subjects.Failure.class, () -> gateway.send(null));
            fails(Subjects.Failure.class, () -> gateway.route(null));
            return gateway;
        }
    },
    SUPPLY_THAT_IS_NEVER_CLOSED {
        @Override
        public Object get() {
            Interceptor.supply(Subjects.Audit.class, new Subjects.Audit());
            Subjects.Gateway gateway = new Subjects.Gateway();
            return gateway.send(gateway);
        }
    },
    LOCK {
        @Override
        public Object get() {
            Subjects.Account account = new Subjects.Account();
            Locks.write(account, () -> account.assign(account));
            Locks.read(account, account::owner);
            fails(Subjects.Failure.class, () -> account.assign(null));
            fails(ViolationException.class, account::assignWhileReading);
            return account;
        }
    },
    FORWARD {
        @Override
        public Object get() {
            Subjects.Customer old = new Subjects.Customer();
            Subjects.Customer survivor = new Subjects.Customer();
            old.forwardTo(survivor);
            old.name = "Ada";
            fails(ViolationException.class, () -> survivor.forwardTo(old));
            survivor.invalidate();
            fails(ViolationException.class, () -> old.name = "Bob");
            return survivor;
        }
    },
    REACTIVE_AND_DEEP {
        @Override
        public Object get() {
            Subjects.Sheet sheet = new Subjects.Sheet();
            sheet.addPropertyChangeListener(event -> {});
            sheet.parts.add(new Subjects.Sheet());
            sheet.parts.get(0).parts.add(sheet);
            fails(ViolationException.class, sheet::getDepth);
            sheet.rejectChanges();
            sheet.getDepth();
            return sheet;
        }
    },
    /** What Holdfast learns about a class that outlives it must not hang off that class. */
    JDK_CLASSES {
        @Override
        public Object get() {
            Holdfast.requireWoven(String.class, DayOfWeek.class);
            Caches.invalidate(String.class);
            Caches.invalidate(DayOfWeek.MONDAY);
            fails(MisuseException.class, () -> Initialization.isDone(DayOfWeek.MONDAY));
            fails(MisuseException.class, () -> Fields.isWritten(String.class, "hash"));
            fails(MisuseException.class, () -> Locks.write(DayOfWeek.MONDAY, () -> {}));
            return Copies.thawed(new ArrayList<>(List.of(new StringBuilder(), new int[0], DayOfWeek.MONDAY)));
        }
    };

    private static void fails(Class<? extends RuntimeException> expected, Runnable step) {
        try {
            step.run();
        } catch (RuntimeException thrown) {
            if (expected.isInstance(thrown)) {
                return;
            }
            throw thrown;
        }
        throw new AssertionError("No " + expected.getName());
    }
}
