package forward;

import io.holdfast.forward.Forwardable;

class ForwardEnum {
    // expect(ajc, check, run): ForwardEnum.Plan is an enum, and switch, name() and ordinal() could not follow a
    // forward. Implement Forwardable with a class. [forward-enum]
    enum Plan implements Forwardable {
        OLD,
        NEW
    }
}
