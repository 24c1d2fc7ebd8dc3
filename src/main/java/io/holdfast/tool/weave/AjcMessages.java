package io.holdfast.tool.weave;

import io.holdfast.internal.ajc.AssignFieldAfterSuperCall;
import io.holdfast.internal.rule.CoreRules;
import io.holdfast.tool.ToolException;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.rewrite.Failures;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aspectj.bridge.IMessage;
import org.aspectj.bridge.IMessageHandler;
import org.aspectj.bridge.ISourceLocation;

/** Turns what ajc reports or throws into misuses and into failures of one line. */
final class AjcMessages implements IMessageHandler {
    private static final Pattern RULE = Pattern.compile("(?s).* \\[[a-z-]+]");
    private static final Pattern TOO_LONG =
            Pattern.compile("(?:preparing bytecode for|problem generating method) \\S+\\.([^.\\s(]+)");
    private static final Pattern WORD = Pattern.compile("[^\\s,;:()\\[\\]'\"]+");

    private final List<IMessage> errors = new ArrayList<>();
    private final Set<String> missing = new HashSet<>();

    /** Runs a step of ajc's on one class. */
    <T> T during(ClassFile file, Consumer<Misuse> misuses, Callable<T> step) {
        errors.clear();
        T result;
        try {
            result = step.call();
        } catch (ToolException e) {
            throw e;
        } catch (Exception | AssertionError | StackOverflowError e) {
            // An error that came first is closer to the cause.
            requireNoFailure(file);
            throw failure(file, e.toString());
        }
        requireNoFailure(file);
        errors.forEach(error -> misuses.accept(misuse(file, error)));
        return result;
    }

    /** Tells whether the step under way has met anything worse than a misuse. */
    boolean hasFailed() {
        return !errors.stream().allMatch(AjcMessages::isMisuse);
    }

    /** Notes a class that ajc has asked for in vain. That is an error only if ajc then says so. */
    void missing(String binaryName) {
        missing.add(binaryName);
    }

    @Override
    public boolean handleMessage(IMessage message) {
        if (!isIgnoring(message.getKind())) {
            errors.add(message);
        }
        return true;
    }

    /**
     * Ignores warnings. Where one bears on a guarantee, a misuse or a finding of the checker reports the same problem.
     */
    @Override
    public boolean isIgnoring(IMessage.Kind kind) {
        return kind.isSameOrLessThan(IMessage.WARNING);
    }

    @Override
    public void dontIgnore(IMessage.Kind kind) {}

    @Override
    public void ignore(IMessage.Kind kind) {}

    private void requireNoFailure(ClassFile file) {
        for (IMessage error : errors) {
            if (!isMisuse(error)) {
                // Where something was thrown, the message is a listing of the whole class.
                throw failure(
                        file,
                        error.getThrown() == null
                                ? error.getMessage()
                                : error.getThrown().toString());
            }
        }
    }

    private ToolException failure(ClassFile file, String text) {
        Matcher tooLong = TOO_LONG.matcher(text);
        if (tooLong.find()) {
            return Failures.methodTooLong(file, tooLong.group(1));
        }
        if (text.contains("exceeds the maximum class size")) {
            return Failures.classTooLarge(file);
        }
        String cause = text.lines().findFirst().orElse("").strip();
        return WORD.matcher(cause)
                .results()
                .map(word -> word.group())
                .filter(missing::contains)
                .findFirst()
                .map(name -> Failures.missing(file, name))
                .orElseGet(() -> Failures.crash(file, cause));
    }

    private static boolean isMisuse(IMessage message) {
        return message.getThrown() == null
                && (RULE.matcher(message.getMessage()).matches() || isEarlyWrite(message));
    }

    private static boolean isEarlyWrite(IMessage message) {
        return message.getMessage().contains(AssignFieldAfterSuperCall.class.getName());
    }

    private static Misuse misuse(ClassFile file, IMessage error) {
        ISourceLocation at = error.getSourceLocation();
        return new Misuse(
                file.packageName(),
                ClassFile.sourceFile(file.readWhole()),
                at == null ? 0 : at.getLine(),
                isEarlyWrite(error) ? CoreRules.WRITE_BEFORE_SUPER.message("A field") : error.getMessage());
    }
}
