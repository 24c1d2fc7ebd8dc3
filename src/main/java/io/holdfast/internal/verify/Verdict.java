package io.holdfast.internal.verify;

import io.holdfast.MisuseException;
import io.holdfast.NotWovenException;
import io.holdfast.internal.rule.CoreRules;

/**
 * Whether a class may be used, and why not.
 *
 * @param message names the problem and the remedy; it is empty for a sound class
 */
public record Verdict(Kind kind, String message) {
    static final Verdict SOUND = new Verdict(Kind.SOUND, "");

    /** Decides which exception a use of the class gets. */
    enum Kind {
        SOUND,
        NOT_WOVEN,
        MISUSED
    }

    static Verdict notWoven(String subject) {
        return new Verdict(Kind.NOT_WOVEN, CoreRules.NOT_WOVEN.message(subject));
    }

    static Verdict misused(String message) {
        return new Verdict(Kind.MISUSED, message);
    }

    public boolean isSound() {
        return kind == Kind.SOUND;
    }

    /** Throws unless the class is sound. Each use gets an exception of its own, with its own stack trace. */
    void enforce() {
        if (!isSound()) {
            throw kind == Kind.NOT_WOVEN ? new NotWovenException(message) : new MisuseException(message);
        }
    }
}
