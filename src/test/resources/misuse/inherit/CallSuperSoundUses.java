package inherit;

import io.holdfast.inherit.CallSuper;

class CallSuperSoundUses<T> {
    @CallSuper(auto = true)
    void accept(T value) {}

    static class LeavesItToAuto extends CallSuperSoundUses<String> {
        @Override
        void accept(String value) {}

        native void accept(int overload);
    }

    interface Audited {
        @CallSuper
        default void save() {}
    }

    static class Entity {
        public void save() {}
    }

    static class CallsBoth extends Entity implements Audited {
        @Override
        public final void save() {
            super.save();
            Audited.super.save();
        }
    }

    static class InheritsTheDefault implements Audited {}

    static class RepeatsTheInterface extends CallsBoth implements Audited {}

    abstract static class Redeclares implements Audited {
        @Override
        public abstract void save();
    }

    static class HasNothingToCall extends Redeclares {
        @Override
        public void save() {}
    }
}
