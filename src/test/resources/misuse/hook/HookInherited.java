package hook;

import io.holdfast.hook.GetHook;
import io.holdfast.hook.PropertyRead;

class HookInherited {
    static class Person {
        public int age;

        String getName() {
            return "";
        }
    }

    // expect(check, run): HookInherited.Patient implements GetHook, but inherits HookInherited.Person.age,
    // HookInherited.Person.getName() from outside the hook's reach, so the hook would not run there. Implement the hook
    // in the supertype, override each accessor, or mark each member @NoHook. [hook-inherited]
    static class Patient extends Person implements GetHook {
        @Override
        public Object aroundGet(PropertyRead read) {
            return read.proceed();
        }
    }
}
