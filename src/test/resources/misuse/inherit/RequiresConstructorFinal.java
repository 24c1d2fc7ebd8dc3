package inherit;

import io.holdfast.inherit.RequiresConstructor;

@RequiresConstructor(String.class)
// expect(check, run): RequiresConstructorFinal is final, so @RequiresConstructor has no subclass to bind. Put it on a
// supertype, or remove it. [requires-constructor-final]
final class RequiresConstructorFinal {}
