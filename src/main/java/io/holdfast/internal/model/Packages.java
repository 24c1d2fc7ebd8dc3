package io.holdfast.internal.model;

/** Tells Holdfast's own types from others by their binary names. */
public final class Packages {
    private static final String ROOT = "io.holdfast.";

    private Packages() {}

    /** Tells whether a type is Holdfast's: its API is at most one package below the root. Its tests lie deeper. */
    public static boolean isOfLibrary(String name) {
        int endOfFeature = name.indexOf('.', ROOT.length());
        boolean shallow = endOfFeature < 0 || endOfFeature == name.lastIndexOf('.');
        return name.startsWith(ROOT) && (shallow || name.contains(".internal.") || name.startsWith(ROOT + "tool."));
    }
}
