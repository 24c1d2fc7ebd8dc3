package io.holdfast.test.weaving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.test.support.Compilers;
import io.holdfast.test.support.Project;
import io.holdfast.test.support.Tiers;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The precedence that the manual advises for a user's own aspect. */
@Tag(Tiers.COMPILES)
class OwnAspectTest {
    @Test
    void anAspectThatComesFirstSeesCallsThatTheCacheAnswers(@TempDir Path folder) {
        Path sources = Compilers.write(folder.resolve("src"), "Audit.aj", """
                public aspect Audit {
                    declare precedence: Audit, *;
                    static int calls;
                    before(): execution(* Book.secret()) { calls++; }
                }
                """);
        Compilers.write(sources, "Book.java", """
                public class Book {
                    int runs;
                    @io.holdfast.cache.Lazy int secret() { return ++runs; }
                    public Book() {
                        secret();
                        secret();
                        throw new IllegalStateException(Audit.calls + " calls, " + runs + " run");
                    }
                }
                """);
        Path woven = folder.resolve("woven");

        assertThat(Compilers.ajc(sources, woven)).isEmpty();
        assertThatThrownBy(() -> Project.construct("Book", woven)).hasMessage("2 calls, 1 run");
    }
}
