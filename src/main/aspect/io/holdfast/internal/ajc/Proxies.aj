package io.holdfast.internal.ajc;

import java.lang.reflect.Proxy;

/**
 * Tells the generated code that ajc gets to see, but that only passes a call on to a woven method. Advice there would
 * apply a rule twice, or to the proxy's own state. A pointcut that matches by a supertype must leave this code out.
 *
 * AspectJ's agent sees the JDK's proxies, and Micronaut writes its classes beside the compiler's. {@code Micronaut}, in
 * the package {@code model}, tells the same classes apart. The wildcards keep ajc from loading the types.
 */
public aspect Proxies {
    /** All the code of a proxy. The class of an introduction is none, as it holds the only body of abstract methods. */
    public pointcut inProxy():
        within(Proxy+ || ((@(io.micronaut.core.annotation.Generate*) *)
            && io.micronaut.aop.Intercepte*+ && !io.micronaut.aop.Introduce*+));

    /** The methods of a proxy, and those by which an introduction makes its super calls. */
    public pointcut passesOn():
        inProxy() || execution(* (@(io.micronaut.core.annotation.Generate*) *).$$access$$*(..));

    public pointcut inIntroduction():
        within((@(io.micronaut.core.annotation.Generate*) *) && io.micronaut.aop.Introduce*+);
}
