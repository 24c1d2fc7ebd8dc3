# Rules for an application that uses Holdfast. R8 finds them in the jar. ProGuard has to be given them.

# Holdfast reads these by reflection.
-keepattributes RuntimeVisibleAnnotations,RuntimeVisibleParameterAnnotations,AnnotationDefault
-keepattributes Signature,Exceptions,Record,PermittedSubclasses


# ---- Holdfast

# Its unused classes may go. The others stay as they are: they find each other by name, look at the stack, and have code
# that only seems to have no effect, such as a probe for room on the stack.
-keep,allowshrinking class io.holdfast.**
-keepclassmembers,includecode class io.holdfast.** { *; }
-keep @interface io.holdfast.**

# Only META-INF/services names these.
-keep class * implements io.holdfast.internal.callback.ContainerCopies
-keep class * implements io.holdfast.internal.callback.DeepCopies

# The build tools are in the same jar, and need libraries that an application does not have.
-dontwarn io.holdfast.**
-dontnote io.holdfast.**,org.aspectj.**

# Hidden members have these annotations, which the JVM ignores if they are absent.
-dontwarn org.springframework.data.annotation.Transient,org.json.JSONPropertyIgnore


# ---- Classes that use a feature

# Weaving has put @io.holdfast.internal.Woven on them. Join points, annotations and the keys in a store name their members
# and those members' types in strings. An unused class may still go.
-keep,allowshrinking @io.holdfast.** class *
-keepclassmembers,includedescriptorclasses,includecode @io.holdfast.** class * { *; }
-keep,allowshrinking class * extends @io.holdfast.** *
-keepclassmembers,includedescriptorclasses,includecode class * extends @io.holdfast.** * { *; }

# An interface may do nothing but carry a rule.
-keep @io.holdfast.** interface *

# A class that only uses a field with a rule has join points too. They are numbered within their class.
-keepclasseswithmembers,allowshrinking class * { static *** ajc$tjp*; }

# A supertype may have what a @Redirect names. The condition is no annotation, because ProGuard then skips some supertypes.
-if class * extends ** { static *** ajc$tjp*; }
-keep class <2> { *; }


# ---- What only reflection reaches

-keepclassmembers class * implements io.holdfast.call.Interceptor { <init>(); }
-keepclassmembers class * extends org.aspectj.runtime.internal.AroundClosure { <init>(...); }

# An annotation of your own that carries @Intercept.
-keep @io.holdfast.** @interface * { *; }

# R8 would make an annotation public but not the types of its elements, and reflection on it would then fail.
-keep,allowshrinking,allowobfuscation @interface *

# A store and an annotation hold an enum constant as its name. Only a type argument may lead to a stored one.
-keepclassmembers enum * { public static **[] values(); }
-if class * { @io.holdfast.store.Stored <fields>; }
-keep,allowobfuscation enum !io.holdfast.**,!org.aspectj.**,**

# A copy of a record is made by its canonical constructor.
-keepclassmembers,allowobfuscation class * extends java.lang.Record { <fields>; <init>(...); }

# Freezing takes "new ArrayList<>() {{ ... }}" for an ArrayList, and knows such a class by its name. The attribute
# InnerClasses would tell too, but R8 writes wrong access flags into it, which breaks nested annotations.
-keepnames class **$* extends java.util.AbstractCollection
-keepnames class **$* extends java.util.AbstractMap

-adaptresourcefilecontents META-INF/holdfast/immutable-types


# ---- Other libraries' types that freezing knows by name

-keep @interface com.google.errorprone.annotations.concurrent.LazyInit*
-keepnames class com.google.common.collect.*Immutable*,com.google.common.primitives.Immutable*Array
-keepclassmembers class com.google.common.collect.*Immutable* {
    !static <fields>;
    *** writeReplace();
    public *** keySet();
    public *** values();
    public *** rowKeySet();
    public *** columnKeySet();
    public *** asRanges();
    public *** asMapOfRanges();
}
-keepnames class org.slf4j.Logger,ch.qos.logback.classic.Level,org.apache.commons.logging.Log,org.jboss.logging.BasicLogger
-keepnames class org.apache.log4j.Category,org.apache.log4j.Priority,com.google.common.flogger.AbstractLogger
-keepnames class org.apache.logging.log4j.Logger,org.apache.logging.log4j.Level

# ProGuard would note each of these that it is given as a library.
-dontnote com.google.common.collect.*Immutable*,com.google.common.primitives.Immutable*,com.google.errorprone.**LazyInit
