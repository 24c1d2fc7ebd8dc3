package com.example;

class Till {
    @io.holdfast.field.WriteOnce
    int number;
}
