package io.holdfast.test.support;

/** The tags that decide which command runs a test. A test without one runs in {@code mvn test}. */
public final class Tiers {
    /** It takes seconds, so it runs in {@code mvn verify}, and in the full profile for each way of weaving the tests. */
    public static final String SLOW = "slow";

    /**
     * It compiles sources of its own, or reads class files other than the tests'. So it runs in the full profile, once on
     * each JDK and not for each way of weaving the tests.
     */
    public static final String COMPILES = "compiles";

    /** It has {@link #COMPILES}, but guards what most changes touch. So plain {@code mvn verify} runs it too. */
    public static final String ESSENTIAL = "essential";

    /** A class named {@code *IT} that runs only in {@code mvn verify -Pfull}. */
    public static final String FULL = "full";

    /** It has {@link #FULL} and needs every processor, so no other test runs beside it. */
    public static final String ALONE = "alone";

    private Tiers() {}
}
