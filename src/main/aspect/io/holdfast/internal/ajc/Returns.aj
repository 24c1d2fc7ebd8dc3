package io.holdfast.internal.ajc;

/** The workaround {@code operands-at-return}: it tells where after advice on a method is not safe. */
public aspect Returns {
    /** Code whose compiler may return with values left on the operand stack. The wildcards keep ajc from loading the types. */
    public pointcut untidy(): within((@(kotlin.Metadat* || scala.reflect.Scala*Signature) *) || groovy.lang.GroovyObjec*+);
}
