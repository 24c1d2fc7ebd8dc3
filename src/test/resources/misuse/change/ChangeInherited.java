package change;

import io.holdfast.change.Tracked;

class ChangeInherited {
    static class Entity {
        private long version;
    }

    // expect(check, run): ChangeInherited.Order inherits ChangeInherited.Entity.version from a class that is neither
    // ObservableBean nor Tracked, so writes there would go unnoticed. Implement the interface in the superclass, mark
    // each field @Untracked, or hold that object in a field instead of extending its class. [change-inherited]
    static class Order extends Entity implements Tracked {}
}
