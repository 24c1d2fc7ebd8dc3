package inherit;

import io.holdfast.inherit.RequiresConstructor;

@RequiresConstructor
@RequiresConstructor({String.class, int[].class})
interface RequiresConstructorMissing {
    // expect(check, run): RequiresConstructorMissing.Mailer has no non-private constructor with the parameters
    // (String, int[]), which @RequiresConstructor on RequiresConstructorMissing asks for. Declare one, in a class that
    // is top-level or static, or make the class abstract. [requires-constructor]
    class Mailer implements RequiresConstructorMissing {}
}
