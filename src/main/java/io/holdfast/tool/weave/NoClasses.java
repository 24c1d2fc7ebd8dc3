package io.holdfast.tool.weave;

import org.aspectj.apache.bcel.classfile.JavaClass;
import org.aspectj.apache.bcel.util.Repository;
import org.jspecify.annotations.Nullable;

/**
 * Takes the place of a second source of classes that ajc has, beside its world: the class path of the JVM that it runs
 * in. ajc leaves out a needless cast between classes that it finds there. So the woven bytes would depend on whether
 * Maven, the weave jar or the agent ran it. Indexing that class path also takes a third of ajc's start.
 */
final class NoClasses implements Repository {
    @Override
    public @Nullable JavaClass findClass(String name) {
        return null;
    }

    @Override
    public JavaClass loadClass(String name) throws ClassNotFoundException {
        throw new ClassNotFoundException(name);
    }

    @Override
    @SuppressWarnings("rawtypes") // ajc's interface has the raw type.
    public JavaClass loadClass(Class type) throws ClassNotFoundException {
        return loadClass(type.getName());
    }

    @Override
    public void storeClass(JavaClass type) {}

    @Override
    public void removeClass(JavaClass type) {}

    @Override
    public void clear() {}
}
