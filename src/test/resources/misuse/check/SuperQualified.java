package check;

import io.holdfast.inherit.CallSuper;

class SuperQualified {
    @CallSuper
    void close(int code) {}

    static class Editor extends SuperQualified {
        @Override
        void close(int code) {
            Editor.super.close(code);
        }
    }
}
