package com.example.samples;

import com.example.Sample;
import io.holdfast.call.Intercept;
import io.holdfast.call.Interceptor;
import io.holdfast.call.Invocation;
import io.holdfast.call.Redirect;

@Intercept(Intercepting.Pass.class)
public class Intercepting extends Sample {
    private String name;
    private boolean offline;

    @Override
    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    /** Has no parameter, so no mapper may take it, or the method that its body is moved to, for a setter. */
    public void setName() {
        name = "nobody";
    }

    @Redirect(when = "offline", to = "local")
    public String source() {
        return "remote";
    }

    private String local() {
        return "local";
    }

    @Override
    public Sample used() {
        setName("Ada");
        source();
        return this;
    }

    public static class Pass implements Interceptor {
        @Override
        public Object intercept(Invocation call) throws Throwable {
            return call.proceed();
        }
    }
}
