package io.holdfast.test.support;

/** The tags that decide which command runs a test. A test without one runs in {@code mvn test}. */
public final class Tiers {
    /** It compiles sources of its own, so it runs in {@code mvn verify}, and not again for each way of weaving the tests. */
    public static final String COMPILES = "compiles";

    /** It takes seconds, so it runs in {@code mvn verify}. */
    public static final String SLOW = "slow";

    /** It runs only in {@code mvn verify -Pfull}. Unless its name ends in IT, it needs one of the tags above too. */
    public static final String FULL = "full";

    private Tiers() {}
}
