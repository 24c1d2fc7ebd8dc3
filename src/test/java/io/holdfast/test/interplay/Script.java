package io.holdfast.test.interplay;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** A seeded series of the steps that a mix of features allows. */
final class Script {
    private static final int LENGTH = 30;

    // Few values, so that a script often writes the same one twice.
    private static final int LEAST_VALUE = -1;
    private static final int GREATEST_VALUE = 3;

    private Script() {}

    private record Step(String name, Function<Actor, Object> action) {}

    /** One line per step: what it gave or threw, and what ran meanwhile. */
    static List<String> play(Mix mix, long seed, Actor actor) {
        Random random = new Random(seed);
        List<String> transcript = new ArrayList<>();
        List<Step> ofFeatures = Stream.of(Trait.values())
                .filter(trait -> !stepsOf(trait).isEmpty() && mix.has(trait))
                .flatMap(trait -> stepsOf(trait).stream())
                .toList();
        for (int i = 0; i < LENGTH; i++) {
            Stage.away = random.nextInt(4) == 0;
            Stage.skipSuper = random.nextInt(4) == 0;
            Stage.LOG.clear();
            List<Step> steps = accesses(
                    Mix.PROPERTIES.get(random.nextInt(3) / 2), random.nextInt(LEAST_VALUE, GREATEST_VALUE + 1));
            steps.addAll(ofFeatures);
            Step step = steps.get(random.nextInt(steps.size()));
            Object outcome;
            try {
                outcome = step.action().apply(actor);
            } catch (RuntimeException e) {
                outcome = e.getClass().getSimpleName();
            }
            transcript.add(step.name() + " -> " + outcome + " " + Stage.LOG);
        }
        return transcript;
    }

    private static List<Step> accesses(String property, int value) {
        Step get = new Step("get " + property, actor -> actor.get(property));
        Step set = command("set " + property + "=" + value, actor -> actor.set(property, value));
        return new ArrayList<>(List.of(get, get, get, set, set, set));
    }

    private static List<Step> stepsOf(Trait trait) {
        return switch (trait) {
            case REQUIRES_INIT -> List.of(command("open", Actor::open));
            case FREEZABLE -> List.of(command("freeze", Actor::freeze));
            case LAZY, CACHED -> List.of(command("invalidate", Actor::invalidateCaches));
            case GUARDED -> List.of(command("write while reading", Actor::writeWhileReading));
            case FORWARDABLE -> List.of(command("forward", Actor::forward));
            case TRACKED ->
                List.of(
                        new Step("changes", Actor::changes),
                        command("reject", Actor::reject),
                        command("accept", Actor::accept));
            default -> List.of();
        };
    }

    private static Step command(String name, Consumer<Actor> action) {
        return new Step(name, actor -> {
            action.accept(actor);
            return "done";
        });
    }
}
