package inherit;

import io.holdfast.inherit.RequiresConstructor;

@RequiresConstructor(Object.class)
abstract class RequiresConstructorErased<T> {
    RequiresConstructorErased(T row) {}

    // expect(check, run): RequiresConstructorErased.Names has no non-private constructor with the parameters (Object),
    // which @RequiresConstructor on RequiresConstructorErased asks for. Declare one, in a class that is top-level or
    // static, or move the annotation, without its list, to RequiresConstructorErased(Object), where it asks for the
    // types that each subclass binds. [requires-constructor]
    static class Names extends RequiresConstructorErased<String> {
        Names(String row) {
            super(row);
        }
    }
}
