package com.example.base;

import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.inherit.CallSuper;
import io.holdfast.init.Initializer;
import io.holdfast.init.RequiresInit;
import io.holdfast.lock.Guarded;

@Guarded
@RequiresInit
public abstract class Service<T> {
    private int stops;

    @Initializer
    public void start() {}

    @Intercept(Brackets.class)
    public String describe(T item) {
        return "item";
    }

    @CallSuper(auto = true)
    public void stop() {
        stops++;
    }

    public int stops() {
        return stops;
    }

    static final class Brackets implements Interceptor {
        @Override
        public Object intercept(Invocation call) throws Throwable {
            return "[" + call.proceed() + "]";
        }
    }
}
