package hook;

import io.holdfast.hook.GetHook;
import io.holdfast.hook.NoHook;
import io.holdfast.hook.PropertyRead;

class HookNearMisses {
    abstract static class Base<T> {
        abstract int getAge();

        T getName() {
            return null;
        }

        @NoHook
        int getId() {
            return 0;
        }

        void setName(T name) {}
    }

    static class Derived extends Base<String> implements GetHook {
        @Override
        int getAge() {
            return 0;
        }

        @Override
        String getName() {
            return super.getName();
        }

        @Override
        public Object aroundGet(PropertyRead read) {
            return read.proceed();
        }
    }
}
