package com.example.shop;

import io.holdfast.field.WriteOnce;

/** Nothing uses this, so it is removed in spite of its rule. */
class UnusedWithRule {
    @WriteOnce
    int id;
}
