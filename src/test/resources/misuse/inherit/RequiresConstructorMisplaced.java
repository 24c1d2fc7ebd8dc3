package inherit;

import io.holdfast.inherit.RequiresConstructor;

class RequiresConstructorMisplaced {
    // expect(check, run): RequiresConstructorMisplaced(int) is private or lists types in its @RequiresConstructor,
    // which on a constructor offers that constructor's own parameters to subclasses. Remove private and the list, or
    // put the annotation on the class. [requires-constructor-misplaced]
    @RequiresConstructor(String.class)
    RequiresConstructorMisplaced(int size) {}
}
