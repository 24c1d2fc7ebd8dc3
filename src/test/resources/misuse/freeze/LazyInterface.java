package freeze;

import io.holdfast.freeze.LazyInit;

@LazyInit
// expect(ajc, check, run): LazyInterface is an interface, and its classes do not inherit @LazyInit from it.
// Annotate the classes. [lazy-init-interface]
interface LazyInterface {}
