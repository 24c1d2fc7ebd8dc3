package io.holdfast.test.weaving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.holdfast.field.AlreadyWrittenException;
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

    @Test
    void adviceInsideAWriteMayGiveTheObjectAState(@TempDir Path folder) {
        Path sources = Compilers.write(folder.resolve("src"), "Audit.aj", """
                public aspect Audit {
                    declare precedence: *, Audit;
                    before(Book book): set(int Book.id) && target(book) {
                        book.title();
                        if (book.tries++ == 0) throw new IllegalArgumentException();
                    }
                }
                """);
        Compilers.write(sources, "Book.java", """
                public class Book {
                    @io.holdfast.field.WriteOnce int id;
                    int tries;
                    @io.holdfast.cache.Lazy String title() { return ""; }
                    public Book() {
                        try { id = 1; } catch (IllegalArgumentException first) { id = 0; }
                        id = 2;
                    }
                }
                """);
        Path woven = folder.resolve("woven");

        assertThat(Compilers.ajc(sources, woven)).isEmpty();
        assertThatThrownBy(() -> Project.construct("Book", woven))
                .isInstanceOf(AlreadyWrittenException.class)
                .satisfies(refusal -> assertThat(refusal.getStackTrace())
                        .anyMatch(frame -> frame.getMethodName().equals("<init>") && frame.getLineNumber() == 7));
    }
}
