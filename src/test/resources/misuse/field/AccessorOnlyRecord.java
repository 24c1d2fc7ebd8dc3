package field;

import io.holdfast.field.AccessorOnly;

record AccessorOnlyRecord(@AccessorOnly long balance) {
    AccessorOnlyRecord(long balance) {
        // expect(ajc, check, run): AccessorOnlyRecord.balance is a record component, which the record's own methods
        // read directly, so @AccessorOnly cannot hold. Use a class, or remove the annotation. [accessor-only-record]
        this.balance = balance;
    }
}
