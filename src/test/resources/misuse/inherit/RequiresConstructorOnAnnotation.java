package inherit;

import io.holdfast.inherit.RequiresConstructor;

@RequiresConstructor(String.class)
// expect(ajc, check, run): RequiresConstructorOnAnnotation is an annotation type, which passes @RequiresConstructor on
// to nothing. Put it on a supertype of the classes that it should bind. [requires-constructor-on-annotation]
@interface RequiresConstructorOnAnnotation {}
