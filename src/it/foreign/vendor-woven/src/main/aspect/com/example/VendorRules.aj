package com.example;

import com.vendor.Account;
import io.holdfast.field.WriteOnce;
import io.holdfast.freeze.Freezable;

aspect VendorRules {
    declare parents: Account implements Freezable;
    declare @field: long Account.id: @WriteOnce;
}
