package field;

import io.holdfast.field.WriteOnce;

class WriteOncePrimitiveNull {
    // expect(check, run): WriteOncePrimitiveNull.id is primitive, so it is never assigned null, and ignoreNull would
    // not
    // keep 0 or false from spending the write. Use the wrapper class, such as Long, or remove ignoreNull.
    // [write-once-primitive-null]
    @WriteOnce(ignoreNull = true)
    long id = 1;
}
