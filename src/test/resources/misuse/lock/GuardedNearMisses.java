package lock;

import io.holdfast.lock.Guarded;
import io.holdfast.lock.Reads;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;

class GuardedNearMisses {
    @Guarded
    static class Tags implements Iterable<String>, Predicate<String> {
        static int created;
        public final String name = "tags";
        private List<String> tags = List.of();

        @Reads
        @Override
        public Iterator<String> iterator() {
            return tags.iterator();
        }

        @Override
        public boolean test(String tag) {
            return tags.contains(tag);
        }

        private native void flush();

        static class Options {
            public int limit = 1;
        }
    }

    static class MoreTags extends Tags {
        @Reads
        int size() {
            return 0;
        }
    }

    static class Base {
        protected final int limit = 1;

        void add() {}
    }

    @Guarded
    abstract static class Partial extends Base {}

    static class Whole extends Partial {
        @Override
        void add() {
            super.add();
        }
    }
}
