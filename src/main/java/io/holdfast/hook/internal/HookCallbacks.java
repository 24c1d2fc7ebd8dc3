package io.holdfast.hook.internal;

import io.holdfast.hook.GetHook;
import io.holdfast.hook.SetHook;
import io.holdfast.internal.callback.PropertyCallbacks;
import io.holdfast.internal.loaded.ReflectedType;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.internal.reflect.FieldCache;
import java.lang.ref.Reference;
import java.lang.reflect.Field;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.aspectj.runtime.internal.AroundClosure;
import org.jspecify.annotations.Nullable;

/** Runs the hooks where a {@link io.holdfast.Property} uses a public field, which counts as a use from outside. */
final class HookCallbacks implements PropertyCallbacks {
    private static final FieldCache<HookSite> SITES = new FieldCache<>(HookSite::of);

    @Override
    public boolean isOutermost() {
        return true;
    }

    @Override
    public @Nullable Object read(Object target, Field field, Supplier<@Nullable Object> rest) {
        HookedRead read = isHooked(field, GetHook.class)
                ? HookedRead.begin(SITES.get(field), target, new Rest(none -> rest.get()))
                : null;
        if (read == null) {
            return rest.get();
        }
        try {
            return read.checked(((GetHook) target).aroundGet(read));
        } finally {
            read.home.frame = read.outer;
            Reference.reachabilityFence(read);
        }
    }

    @Override
    public void write(Object target, Field field, @Nullable Object value, Consumer<@Nullable Object> rest) {
        Rest closure = new Rest(given -> {
            rest.accept(given);
            return null;
        });
        HookedWrite write =
                isHooked(field, SetHook.class) ? HookedWrite.begin(SITES.get(field), target, value, closure) : null;
        if (write == null) {
            rest.accept(value);
            return;
        }
        try {
            ((SetHook) target).aroundSet(write);
        } finally {
            write.home.frame = write.outer;
            Reference.reachabilityFence(write);
        }
    }

    private static boolean isHooked(Field field, Class<?> hook) {
        FieldModel model = ReflectedType.model(field);
        return model != null && model.owner().isA(hook) && HookRules.isHooked(model, hook);
    }

    /** What the hook proceeds to. It is given the target and the value. */
    private static final class Rest extends AroundClosure {
        private final UnaryOperator<@Nullable Object> body;

        Rest(UnaryOperator<@Nullable Object> body) {
            this.body = body;
        }

        @Override
        public @Nullable Object run(Object[] bound) {
            return body.apply(bound[1]);
        }
    }
}
