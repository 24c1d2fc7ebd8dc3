package com.example.shop;

import com.example.base.Service;
import io.holdfast.lock.Reads;

class OrderService extends Service<Order> {
    private int visits;

    @Override
    public String describe(Order order) {
        return "order " + super.describe(order);
    }

    @Override
    public void stop() {
        visits = 0;
    }

    @Reads
    int visit() {
        return ++visits;
    }

    int neverCalled() {
        return visits * 2;
    }
}
