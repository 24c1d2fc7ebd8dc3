package io.holdfast.test.interplay;

import io.holdfast.test.interplay.Trait.Place;
import io.holdfast.test.support.FeaturePackages;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A generated class with the properties x and y, and the features on each. Those of the whole class are among x's.
 *
 * @param name the class's name
 */
record Mix(String name, Set<Trait> onX, Set<Trait> onY) {
    static final List<String> PROPERTIES = List.of("x", "y");

    private static final String IMPORTS = FeaturePackages.IMPORTS + "import io.holdfast.test.interplay.Stage;\n";

    boolean has(Trait trait) {
        return has(trait, "x") || has(trait, "y");
    }

    boolean has(Trait trait, String property) {
        return (trait.isOfAMember() && property.equals("y") ? onY : onX)
                .stream().anyMatch(it -> it == trait || it.base == trait);
    }

    /** The setter takes no lock, and calls a private method that does. An accessor-only field allows no such method. */
    boolean hasExemptSetter() {
        return has(Trait.CHOSEN_LOCK) && !has(Trait.ACCESSOR_ONLY);
    }

    /** A monotonic field must be primitive, so it goes without {@link Trait#IGNORE_NULL}. */
    boolean isNullable(String property) {
        return has(Trait.IGNORE_NULL, property) && !has(Trait.MONOTONIC, property);
    }

    long cachesOn(String property) {
        return Stream.of(Trait.values())
                .filter(trait -> trait.isCache() && has(trait, property))
                .count();
    }

    /** The class and its superclass. */
    String source(String className, String extraMember) {
        StringBuilder base = new StringBuilder();
        StringBuilder body = new StringBuilder(extraMember);
        for (String property : PROPERTIES) {
            String suffix = property.equals("x") ? "X" : "Y";
            base.append("%s public int get%s() { Stage.log(\"super\"); return 0; }\n"
                    .formatted(text(Place.SUPER_GETTER, property), suffix));
            boolean nullable = isNullable(property);
            String write = property + (nullable ? " = Stage.boxed(value);" : " = value;");
            body.append("""
                    %s private %s;
                    %s %s public int get%s() { Stage.log("body"); %6$s if (!Stage.skipSuper) super.get%5$s(); return %10$s; }
                    %7$s public void set%5$s(int value) { %6$s %8$s }
                    %9$s
                    """.formatted(
                    fieldAnnotations(property),
                    (nullable ? "Integer " : "int ") + property,
                    text(Place.GETTER, property),
                    has(Trait.CHOSEN_LOCK) ? "@Unguarded" : when(Trait.GUARDED, "@Reads"),
                    suffix,
                    when(Trait.AWAIT, "Stage.pause(this);"),
                    hasExemptSetter() ? "@Unguarded" : when(Trait.CHOSEN_LOCK, "@Writes"),
                    hasExemptSetter() ? "write" + suffix + "(value);" : write,
                    hasExemptSetter() ? "@Writes private void write%s(int value) { %s }".formatted(suffix, write) : "",
                    nullable ? "Stage.unboxed(" + property + ")" : property));
        }
        body.append(when(Trait.REQUIRES_INIT, "@Initializer"))
                .append(" public void open() {}\n")
                .append(when(
                        Trait.STORED,
                        "@Store @Shallow private final PropertyStore store = Stage.%s();\n"
                                .formatted(has(Trait.TEXT_STORE) ? "textStore" : "store")))
                .append(when(Trait.BOUND_CONSTRUCTOR, "@RequiresConstructor public " + className + "() {}\n"))
                .append(when(Trait.REDIRECT, "private boolean away() { return Stage.away; }\n"))
                .append(when(Trait.REDIRECT, "private int other() { Stage.log(\"other\"); return Stage.OTHER; }\n"))
                .append(when(
                        Trait.GET_HOOK,
                        "public Object aroundGet(PropertyRead it) { Stage.log(\"hook\"); return it.proceed(); }\n"))
                .append(when(
                        Trait.SET_HOOK,
                        "public void aroundSet(PropertyWrite it) { Stage.log(\"hook\"); it.proceed(); }\n"));
        return IMPORTS + """
                class %1$sBase { %2$s }
                %3$s public class %1$s extends %1$sBase implements Stage.Subject %4$s { %5$s }
                """.formatted(className, base, classAnnotations(), text(Place.INTERFACE, "x"), body);
    }

    @Override
    public String toString() {
        return "x: " + onX + ", y: " + onY;
    }

    private String when(Trait trait, String text) {
        return has(trait) ? text : "";
    }

    private String classAnnotations() {
        return text(Place.CLASS, "x") + (has(Trait.REACTIVE) ? "" : when(Trait.COMPUTED, " @Reactive"));
    }

    /** Both options of {@code @WriteOnce} go into one annotation. */
    private String fieldAnnotations(String property) {
        String options =
                "allowSame = %s, ignoreNull = %s".formatted(has(Trait.ALLOW_SAME, property), isNullable(property));
        return text(Place.FIELD, property).replace("ignoreNull = true", options);
    }

    private String text(Place place, String property) {
        return Stream.of(Trait.values())
                .filter(trait -> trait.place == place && has(trait, property))
                .collect(
                        Collectors.toMap(trait -> trait.base, trait -> trait.text, (plain, form) -> form, TreeMap::new))
                .values()
                .stream()
                .collect(Collectors.joining(" "));
    }
}
