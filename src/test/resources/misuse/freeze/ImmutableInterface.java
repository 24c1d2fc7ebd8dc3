package freeze;

import io.holdfast.freeze.Immutable;

@Immutable
// expect(ajc, check, run): ImmutableInterface is an interface, and its classes do not inherit @Immutable from it.
// Annotate the classes. [immutable-interface]
interface ImmutableInterface {}
