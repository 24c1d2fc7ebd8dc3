package change;

import io.holdfast.change.Deep;
import io.holdfast.change.Tracked;
import io.holdfast.change.Untracked;
import java.util.List;

class DeepNotWatched {
    @Deep
    List<String> items;

    DeepNotWatched() {
        // expect(ajc, check, run): DeepNotWatched.items is @Deep, but nobody would be told of its changes. Put @Deep on
        // an instance field of a Tracked class or an ObservableBean, and not together with @Untracked.
        // [deep-not-watched]
        items = List.of();
    }

    static class Exempt implements Tracked {
        @Deep
        @Untracked
        List<String> items;

        Exempt() {
            // expect(ajc, check, run): DeepNotWatched.Exempt.items is @Deep, but nobody would be told of its changes.
            // Put @Deep on an instance field of a Tracked class or an ObservableBean, and not together with @Untracked.
            // [deep-not-watched]
            items = List.of();
        }
    }
}
