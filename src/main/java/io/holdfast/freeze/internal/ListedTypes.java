package io.holdfast.freeze.internal;

import io.holdfast.MisuseException;
import io.holdfast.freeze.internal.collection.KnownTypes;
import io.holdfast.internal.reflect.ClassCache;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The types that an application has listed as immutable, as far as one freeze or copy has to know.
 *
 * <p>The lists that count are those that the class loaders of the objects met so far can see. So an application in a
 * loader of its own speaks for its own objects only. No list is read until a foreign object turns up.
 */
public final class ListedTypes {
    private static final ClassCache<List<Class<?>>> SEEN_FROM = new ClassCache<>(ListedTypes::seenFrom);

    /** One class of each loader. */
    private final List<Class<?>> witnesses = new ArrayList<>(2);

    private @Nullable ClassLoader lastLoader;

    /** Adds the lists that this class can see. */
    public void meet(Class<?> holder) {
        ClassLoader loader = holder.getClassLoader();
        if (loader != lastLoader && !KnownTypes.isJdk(holder)) {
            lastLoader = loader;
            for (Class<?> witness : witnesses) {
                if (witness.getClassLoader() == loader) {
                    return;
                }
            }
            witnesses.add(holder);
        }
    }

    /** An interface or an abstract class stands for its subtypes. Any other class stands only for itself. */
    public boolean covers(Class<?> type) {
        meet(type);
        if (witnesses.isEmpty()) {
            meet(ListedTypes.class);
        }
        for (Class<?> witness : witnesses) {
            for (Class<?> listed : SEEN_FROM.get(witness)) {
                if (listed == type || (Modifier.isAbstract(listed.getModifiers()) && listed.isAssignableFrom(type))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<Class<?>> seenFrom(Class<?> witness) {
        ClassLoader loader = witness.getClassLoader();
        List<Class<?>> types = new ArrayList<>();
        List<String> complaints = new ArrayList<>();
        for (TypeList list : listsOf(loader)) {
            for (TypeList.Line line : list.lines()) {
                line.spellings().stream()
                        .flatMap(name -> load(name, loader).stream())
                        .findFirst()
                        .ifPresentOrElse(types::add, () -> complaints.add(list.complaintAbout(line)));
            }
        }
        if (!complaints.isEmpty()) {
            throw new MisuseException(String.join("\n", complaints));
        }
        return types;
    }

    private static List<TypeList> listsOf(ClassLoader loader) {
        List<TypeList> lists = new ArrayList<>();
        try {
            for (URL url : Collections.list(loader.getResources(TypeList.PATH))) {
                URLConnection connection = url.openConnection();
                // A cached connection would keep the jar open.
                connection.setUseCaches(false);
                try (InputStream in = connection.getInputStream()) {
                    lists.add(TypeList.read(url.toString(), in.readAllBytes()));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + TypeList.PATH + ". It must be a text file.", e);
        }
        return lists;
    }

    private static Optional<Class<?>> load(String name, ClassLoader loader) {
        try {
            return Optional.of(Class.forName(name, false, loader));
        } catch (ClassNotFoundException | NoClassDefFoundError notAClass) {
            return Optional.empty();
        }
    }
}
