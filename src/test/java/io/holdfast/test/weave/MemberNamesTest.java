package io.holdfast.test.weave;

import static org.assertj.core.api.Assertions.assertThat;

import io.holdfast.test.support.Command;
import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A member of the user's is never taken for one of Holdfast's. Each program runs in a JVM without Mockito. */
@Tag(Tiers.COMPILES)
class MemberNamesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void fieldsNamedLikeTheEndOfAHiddenFieldKeepTheirValuesAndTheirRules(Route route) {
        Path woven = route.build(folder, """
                class Ticket implements Freezable { String city; String state; }
                class Job { @Monotonic long step; Object phase = "mine"; }
                class Counter implements Freezable { int state = 3; long phase = 4; }
                public class Main { %s
                    public static void main(String[] arguments) {
                        Ticket ticket = new Ticket();
                        ticket.freeze();
                        Counter counter = new Counter();
                        counter.freeze();
                        System.out.print(Arrays.asList(ticket.isFrozen(), attempt(() -> ticket.city = "Oslo"), ticket.state,
                                new Job().phase, attempt(() -> counter.state++), counter.state, counter.phase));
                    }
                }
                """.formatted(Program.ATTEMPT));

        assertThat(run(woven)).isEqualTo("[true, FrozenException, null, mine, FrozenException, 3, 4]");
    }

    @ParameterizedTest
    @EnumSource
    void namesThatOnlyResembleTheWeaversKeepTheirRules(Route route) {
        Path woven = route.build(folder, """
                public class Main implements Freezable { %s
                    static int calls;
                    @WriteOnce(ignoreRewrite = true) private int holdfast$id;
                    private List<String> last_aroundBodyText = new ArrayList<>();
                    static Main aspectOf() { calls++; return new Main(); }
                    public static void main(String[] arguments) {
                        Main it = aspectOf();
                        it.holdfast$id = 1;
                        it.holdfast$id = 2;
                        aspectOf().holdfast$id = 3;
                        it.freeze();
                        System.out.print(List.of(it.holdfast$id, calls, attempt(() -> it.last_aroundBodyText.add(""))));
                    }
                }
                """.formatted(Program.ATTEMPT));

        assertThat(run(woven)).isEqualTo("[1, 2, UnsupportedOperationException]");
    }

    private String run(Path woven) {
        return Command.java(folder, "-cp", Compilers.withLibrary(woven), "Main").succeeded();
    }
}
