package reactive;

import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;

@Reactive
// expect(check, run): ComputedNoBody.area() is abstract or native, so it has no body whose reads could be followed, and
// overrides do not inherit @Computed. Annotate a method that has a body. [computed-no-body]
abstract class ComputedNoBody {
    @Computed
    abstract int area();
}
