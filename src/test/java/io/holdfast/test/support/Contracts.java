package io.holdfast.test.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.testing.FeatureSpecificTestSuiteBuilder;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import java.util.Collections;
import java.util.stream.Stream;
import junit.framework.TestFailure;
import junit.framework.TestResult;
import org.junit.jupiter.api.DynamicTest;

/** Runs guava-testlib's suites. */
public final class Contracts {
    private Contracts() {}

    /** No feature that changes a collection is listed, so the suite expects each mutator to be refused. */
    public static DynamicTest suite(
            String name, FeatureSpecificTestSuiteBuilder<?, ?> builder, Feature<?>... features) {
        return DynamicTest.dynamicTest(name, () -> {
            builder.named(name);
            builder.withFeatures(CollectionSize.ANY);
            builder.withFeatures(features);
            TestResult result = new TestResult();
            builder.createTestSuite().run(result);

            assertThat(result.runCount()).isPositive();
            assertThat(Stream.of(result.failures(), result.errors())
                            .flatMap(found -> Collections.list(found).stream())
                            .map(TestFailure::toString))
                    .isEmpty();
        });
    }
}
