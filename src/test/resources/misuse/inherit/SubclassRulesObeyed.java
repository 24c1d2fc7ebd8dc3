package inherit;

import io.holdfast.inherit.MustOverride;
import io.holdfast.inherit.RequiresConstructor;
import java.util.List;

@RequiresConstructor({List.class, int.class})
class SubclassRulesObeyed<T> {
    @MustOverride
    Object convert(T value) {
        return value;
    }

    abstract static class Middle<N extends Number> extends SubclassRulesObeyed<N> {}

    static class Leaf extends Middle<Integer> {
        protected Leaf(List<String> names, int size) {}

        @Override
        String convert(Integer value) {
            return "";
        }
    }
}
