package field;

import io.holdfast.field.WriteOnce;

class WriteOnceFinal {
    @WriteOnce
    final String id;

    WriteOnceFinal() {
        // expect(ajc, check, run): WriteOnceFinal.id is final, as record components and interface fields always are, so
        // @WriteOnce has no write to check. Remove final or the annotation. [write-once-final]
        id = "a";
    }
}
