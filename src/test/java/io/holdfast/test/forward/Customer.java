package io.holdfast.test.forward;

import io.holdfast.forward.Forwardable;
import java.io.IOException;
import java.io.Serializable;
import java.util.function.Supplier;

class Customer implements Forwardable, Cloneable, Serializable {
    private static final long serialVersionUID = 1L;

    final String id;
    String name;
    long points;
    private double discount;

    Customer(String name) {
        this.id = "#" + name;
        this.name = name;
    }

    Customer(Customer model) {
        this(model.name);
    }

    String name() {
        return name;
    }

    Customer rename(String next) {
        name = next;
        return this;
    }

    long earn(int base, long bonus, double factor) {
        points += (long) (base * factor) + bonus;
        return points;
    }

    void copyDiscountTo(Customer other, double value) {
        discount = value;
        other.discount = discount;
    }

    double discount() {
        return discount;
    }

    Supplier<String> nameLater() {
        return () -> name;
    }

    Supplier<String> nameLaterInner() {
        return new Supplier<>() {
            @Override
            public String get() {
                return name;
            }
        };
    }

    String mergeInto(Customer survivor) {
        survivor.points += points;
        forwardTo(survivor);
        points++;
        return name + name();
    }

    void fail(IOException thrown) throws IOException {
        throw thrown;
    }

    synchronized Customer lockedSelf() {
        notifyAll();
        return Thread.holdsLock(this) ? this : null;
    }

    static Customer selfOf(Customer customer) {
        return customer.self();
    }

    private Customer self() {
        return this;
    }

    @Override
    public Customer clone() throws CloneNotSupportedException {
        return (Customer) super.clone();
    }

    private Object writeReplace() {
        return this;
    }
}
