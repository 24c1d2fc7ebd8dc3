package io.holdfast.test.call;

import static io.holdfast.test.call.Probes.last;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.spy;

import io.holdfast.call.Intercept;
import io.holdfast.call.Meta;
import io.holdfast.test.call.Probes.Scripted;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Probes.class)
class MetaTest {
    @Retention(RetentionPolicy.RUNTIME)
    @Repeatable(Roles.class)
    @interface Role {
        String value();
    }

    @Retention(RetentionPolicy.RUNTIME)
    @interface Roles {
        Role[] value();
    }

    static class Job {
        @Intercept(Scripted.class)
        @Meta(key = "queue", value = "slow")
        @Meta(key = "attempts", value = "1")
        @Role("clerk")
        @Role("admin")
        void run() {}

        @Intercept(Scripted.class)
        @Meta(key = "only", value = "")
        @Role("guest")
        void run(int times) {}

        @Intercept(Scripted.class)
        void stop() {
            cleanUp();
        }

        @Intercept(Scripted.class)
        private void cleanUp() {}
    }

    @Meta(method = "run", key = "queue", value = "fast")
    @Meta(method = "run", key = "owner", value = "ops")
    static class Urgent extends Job {}

    @Meta(method = "run", key = "attempts", value = "9")
    static class Stubborn extends Urgent {}

    static class Rewritten extends Urgent {
        @Override
        @Meta(key = "owner", value = "me")
        void run() {
            super.run();
        }

        @Override
        @Role("root")
        void run(int times) {}
    }

    private static String metadataOf(Runnable call) {
        call.run();
        return last().metadata().toString();
    }

    private static List<String> rolesOf(Runnable call) {
        call.run();
        return last().annotations(Role.class).stream().map(Role::value).toList();
    }

    @Test
    void allEntriesComeAsOneMapInOrder() {
        assertThat(metadataOf(new Job()::run)).isEqualTo("{queue=slow, attempts=1}");
        assertThat(metadataOf(() -> new Job().run(1))).isEqualTo("{only=}");
    }

    @Test
    void theMapIsBuiltOnceAndUnmodifiable() {
        new Job().run();
        Map<String, String> first = last().metadata();
        new Job().run();

        assertThat(last().metadata()).isSameAs(first).isUnmodifiable();
    }

    @Test
    void aSubclassRedecoratesAnInheritedMethodForItselfAlone() {
        assertThat(metadataOf(new Urgent()::run)).isEqualTo("{queue=fast, attempts=1, owner=ops}");
        assertThat(metadataOf(new Stubborn()::run)).isEqualTo("{queue=fast, attempts=9, owner=ops}");
        assertThat(metadataOf(new Job()::run)).isEqualTo("{queue=slow, attempts=1}");
        assertThat(metadataOf(new Urgent()::stop)).isEqualTo("{}");
    }

    @Test
    void aNameCoversEveryOverload() {
        assertThat(metadataOf(() -> new Urgent().run(1))).isEqualTo("{only=, queue=fast, owner=ops}");
    }

    @Test
    void anOverrideInheritsTheEntriesAndMayReplaceThem() {
        assertThat(metadataOf(new Rewritten()::run)).isEqualTo("{queue=fast, attempts=1, owner=me}");
    }

    @Tag("mockito")
    @Test
    void aSpyHasTheMetadataOfItsClass() {
        assertThat(metadataOf(spy(new Urgent())::run)).isEqualTo("{queue=fast, attempts=1, owner=ops}");
    }

    @Intercept(Scripted.class)
    @Meta(key = "area", value = "sales")
    @Meta(key = "level", value = "low")
    @Meta(method = "audit", key = "level", value = "top")
    static class Desk {
        void sell() {}

        @Meta(key = "level", value = "high")
        void refund() {}

        static void audit() {}
    }

    @Meta(key = "level", value = "middle")
    static class BackOffice extends Desk {}

    @Test
    void entriesWithoutAMethodAreDefaultsThatAnyEntryForTheMethodBeats() {
        assertThat(metadataOf(new Desk()::sell)).isEqualTo("{area=sales, level=low}");
        assertThat(metadataOf(new Desk()::refund)).isEqualTo("{area=sales, level=high}");
        assertThat(metadataOf(Desk::audit)).isEqualTo("{area=sales, level=top}");
        assertThat(metadataOf(new BackOffice()::sell)).isEqualTo("{area=sales, level=middle}");
        assertThat(metadataOf(new BackOffice()::refund)).isEqualTo("{area=sales, level=high}");
    }

    @Meta(method = "cleanUp", key = "who", value = "subclass")
    static class Namesake extends Job {
        @Intercept(Scripted.class)
        void cleanUp() {}
    }

    @Test
    void aNameDoesNotReachAPrivateMethodOfASuperclass() {
        assertThat(metadataOf(new Namesake()::cleanUp)).isEqualTo("{who=subclass}");
        assertThat(metadataOf(new Namesake()::stop)).isEqualTo("{}");
    }

    interface General {
        @Intercept(Scripted.class)
        @Meta(key = "from", value = "general")
        @Role("general")
        default void act() {}
    }

    interface Specific extends General {
        @Override
        @Meta(key = "from", value = "specific")
        @Role("specific")
        default void act() {}
    }

    static class Actor implements General, Specific {
        @Override
        public void act() {}
    }

    @Test
    void theMoreSpecificInterfaceWinsWhereverItIsListed() {
        assertThat(metadataOf(new Actor()::act)).isEqualTo("{from=specific}");
        assertThat(rolesOf(new Actor()::act)).containsExactly("specific");
    }

    @Test
    void annotationsComeUnwrappedFromTheNearestMethodThatHasSome() {
        assertThat(rolesOf(new Job()::run)).containsExactly("clerk", "admin");
        assertThat(rolesOf(() -> new Job().run(1))).containsExactly("guest");
        assertThat(rolesOf(new Job()::stop)).isEmpty();
        assertThat(rolesOf(() -> new Rewritten().run(1))).containsExactly("root");
        assertThat(rolesOf(new Rewritten()::run)).containsExactly("clerk", "admin");
        assertThat(last().annotations(Role.class)).isUnmodifiable();
    }

    @Meta(method = "rnu", key = "queue", value = "fast")
    static class Misspelled extends Job {}

    static class Unread {
        @Meta(key = "a", value = "b")
        static void shared() {}
    }

    @Test
    void aMisuseIsRefusedAtEachUse() {
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatThrownBy(Misspelled::new).hasMessageEndingWith("[meta-unknown-method]");
            assertThatThrownBy(Unread::shared).hasMessageEndingWith("[meta-unused]");
        }
    }
}
