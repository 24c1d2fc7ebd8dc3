package com.example.shop;

import com.example.base.Entity;
import io.holdfast.field.WriteOnce;

class Order extends Entity<String> {
    @WriteOnce
    String customer;

    String note;

    void identify(String newId) {
        id = newId;
    }

    @Override
    public void save() {
        super.save();
    }
}
