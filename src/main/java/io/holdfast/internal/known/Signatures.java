package io.holdfast.internal.known;

import java.util.Objects;
import org.aspectj.lang.Signature;
import org.aspectj.lang.reflect.SourceLocation;
import org.aspectj.runtime.reflect.Factory;

/** Builds AspectJ's description of a {@link KnownPoint}, as the code that ajc writes would have. */
final class Signatures {
    private static final String NO_MODIFIERS = "0";

    private Signatures() {}

    static Signature of(KnownPoint point) {
        Factory factory = factoryOf(point);
        String own = point.within().type().getName();
        return switch (point.kind()) {
            case KnownPoint.READ, KnownPoint.WRITE ->
                factory.makeFieldSig(
                        NO_MODIFIERS,
                        point.name(),
                        Objects.requireNonNullElse(point.types(), own),
                        Object.class.getName());
            case KnownPoint.METHOD ->
                factory.makeMethodSig(NO_MODIFIERS, point.name(), own, point.types(), "", "", point.returns());
            case KnownPoint.CONSTRUCTOR -> factory.makeConstructorSig(NO_MODIFIERS, own, "", "", "");
            default -> factory.makeInitializerSig(NO_MODIFIERS, own);
        };
    }

    static SourceLocation locationOf(KnownPoint point) {
        return factoryOf(point).makeSourceLoc(0, -1);
    }

    private static Factory factoryOf(KnownPoint point) {
        return new Factory("", point.within().type());
    }
}
