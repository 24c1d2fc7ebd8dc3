package reactive;

import io.holdfast.reactive.Reactive;

@Reactive
// expect(ajc, check, run): ReactiveInterface is an interface, and its classes do not inherit @Reactive from it.
// Annotate the classes. [reactive-interface]
interface ReactiveInterface {}
