package hook;

import io.holdfast.hook.GetHook;

abstract class HookUnreachable implements GetHook {
    // expect(check): HookUnreachable.limit is a constant, which the compiler copies to where it is read, so no hook can
    // run around it. Mark it @NoHook, or use a plain accessor. [hook-unreachable]
    public final int limit = 3;

    // expect(check, run): HookUnreachable.getLevel() is native, so no hook can run around it. Mark it @NoHook, or use a
    // plain accessor. [hook-unreachable]
    native int getLevel();
}
