package field;

import io.holdfast.field.AccessorOnly;
import java.util.function.Supplier;

class AccessorOnlySoundUses<T> {
    @AccessorOnly
    private static Boolean open = true;

    @AccessorOnly
    private T value = null;

    private AccessorOnlySoundUses(AccessorOnlySoundUses<T> original) {
        this(original.value, open);
    }

    private AccessorOnlySoundUses(T value, boolean open) {
        this.value = value;
    }

    static Boolean isOpen() {
        return open;
    }

    private T getValue() {
        return value;
    }

    AccessorOnlySoundUses<T> setValue(T value) {
        this.value = this.value == null ? value : this.value;
        return this;
    }

    Supplier<T> later() {
        return () -> getValue();
    }
}
