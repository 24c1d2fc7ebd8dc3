package com.example.model;

public class Order {
    @io.holdfast.field.WriteOnce
    public int id;
}
