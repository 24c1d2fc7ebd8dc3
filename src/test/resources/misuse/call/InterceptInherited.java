package call;

import io.holdfast.call.Intercept;

class InterceptInherited {
    interface Account {
        @Intercept(Pass.class)
        void close();

        void open();
    }

    static class Base {
        public void close() {}

        public void open() {}
    }

    // expect(check, run): InterceptInherited.Savings implements the intercepted InterceptInherited.Account.close() by
    // inheriting InterceptInherited.Base.close(), where its interceptors would not run. Override that method, and call
    // super. [intercept-inherited]
    static class Savings extends Base implements Account {}

    static class JuniorSavings extends Savings {}

    abstract static class Unfinished extends Base implements Account {}

    static class Finished extends Unfinished {
        @Override
        public void close() {
            super.close();
        }
    }
}
