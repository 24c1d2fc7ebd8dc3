package com.example;

import com.example.samples.Caching;
import com.example.samples.FieldRules;
import com.example.samples.Forwarding;
import com.example.samples.Freezing;
import com.example.samples.Hooking;
import com.example.samples.Inheriting;
import com.example.samples.Initializing;
import com.example.samples.Intercepting;
import com.example.samples.Locking;
import com.example.samples.Parcel;
import com.example.samples.Quote;
import com.example.samples.Storing;
import com.example.samples.Unchanging;
import com.example.samples.Watching;
import io.holdfast.change.ObservableBean;
import io.holdfast.freeze.Freezable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A {@link Sample}, or a record with the static methods {@code blank} and {@code used}. It may be woven or not. */
record Subject(Class<?> type) {
    static final List<Subject> WOVEN = Stream.<Class<?>>of(
                    FieldRules.class,
                    Freezing.class,
                    Unchanging.class,
                    Caching.class,
                    Watching.class,
                    Hooking.class,
                    Initializing.class,
                    Storing.class,
                    Intercepting.class,
                    Locking.class,
                    Forwarding.class,
                    Inheriting.class)
            .map(Subject::new)
            .toList();

    static final List<Subject> RECORDS = List.of(new Subject(Parcel.class), new Subject(Quote.class));

    boolean isWoven() {
        return type.getClassLoader() == Subject.class.getClassLoader();
    }

    Subject unwoven() {
        return new Subject(Unwoven.twinOf(type));
    }

    Object blank() throws ReflectiveOperationException {
        return type.isRecord()
                ? type.getMethod("blank").invoke(null)
                : type.getConstructor().newInstance();
    }

    /** An object with data and, if it is woven, with all the hidden state that its feature keeps. */
    Object used() throws ReflectiveOperationException {
        Object sample = blank() instanceof Sample blank
                ? blank.used()
                : type.getMethod("used").invoke(null);
        if (isWoven() && sample instanceof Freezable freezable) {
            freezable.freeze();
        }
        if (isWoven() && sample instanceof ObservableBean bean) {
            bean.addPropertyChangeListener(event -> {});
        }
        return sample;
    }

    /** The fields that the source declares. */
    List<String> fields() {
        return Stream.of(Unwoven.twinOf(type).getDeclaredFields())
                .map(Field::getName)
                .toList();
    }

    /** What the getters of an object return. */
    Map<String, String> dataOf(Object sample) throws ReflectiveOperationException {
        Map<String, String> data = new TreeMap<>();
        for (RecordComponent component : type.isRecord() ? type.getRecordComponents() : new RecordComponent[0]) {
            data.put(component.getName(), String.valueOf(component.getAccessor().invoke(sample)));
        }
        for (Method method : type.getDeclaredMethods()) {
            if (method.getName().startsWith("get")
                    && !method.isSynthetic()
                    && Modifier.isPublic(method.getModifiers())) {
                data.put(method.getName(), String.valueOf(method.invoke(sample)));
            }
        }
        return data;
    }

    @Override
    public String toString() {
        return type.getSimpleName();
    }
}
