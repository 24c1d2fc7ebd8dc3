package com.example;

import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Pointcut;

/** The application's own load-time aspect. An aop.xml may also make a concrete aspect of it. */
@Aspect
public abstract class Audit {
    @Pointcut
    public abstract void audited();

    @Around(value = "audited()", argNames = "call")
    public Object audit(ProceedingJoinPoint call) throws Throwable {
        return "audited " + call.proceed();
    }

    @Aspect
    public static class Descriptions extends Audit {
        @Pointcut("execution(String describe())")
        public void audited() {}
    }

    /** It matches no class that has rules. */
    @Aspect
    public static class Proxies extends Audit {
        @Pointcut("execution(String com.example.Cases.Described+.describe())")
        public void audited() {}
    }
}
