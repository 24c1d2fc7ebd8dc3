package io.holdfast.tool.weave;

import io.holdfast.tool.Report;
import io.holdfast.tool.ToolException;
import io.holdfast.tool.cache.Cache;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.classfile.Hierarchy;
import io.holdfast.tool.classfile.Versions;
import io.holdfast.tool.rewrite.Aspects;
import io.holdfast.tool.rewrite.Refusal;
import io.holdfast.tool.rewrite.WovenClass;
import io.holdfast.tool.shortcut.Shortcuts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Classes that are woven together, no two of one name. Most runs have one layer. Each version in a multi-release jar
 * forms another, and so do the classes whose names an earlier input has taken.
 */
final class Layer {
    private record Member(Input input, String path, Provenance provenance) {
        ClassFile current() {
            return input.result().getOrDefault(path, provenance.start());
        }
    }

    private final Map<String, Member> members = new LinkedHashMap<>();
    private final Function<String, @Nullable ClassFile> below;
    private final Report report;
    private final Map<String, ToolException> failures = new LinkedHashMap<>();

    private Layer(Function<String, @Nullable ClassFile> below, Report report) {
        this.below = below;
        this.report = report;
    }

    /** In the order in which they must be woven: each sees the woven classes of the layers below it. */
    static List<Layer> allIn(List<Input> inputs, Function<String, @Nullable ClassFile> classPath, Report report) {
        List<Layer> layers = new ArrayList<>(List.of(new Layer(classPath, report)));
        for (Input input : inputs) {
            Layer base = layers.get(0);
            Layer top = base;
            int versionOfTop = 0;
            for (Map.Entry<String, ClassFile> entry : input.found().entrySet()) {
                String name = entry.getValue().name().replace('/', '.');
                int version = Versions.of(entry.getKey());
                if (Input.ownerOfClosure(entry.getKey()) != null || Aspects.isOwn(name)) {
                    continue;
                }
                boolean fitsBase = version == 0 && !base.members.containsKey(name);
                if (!fitsBase && (version != versionOfTop || top.members.containsKey(name))) {
                    top = new Layer(top::findWoven, report);
                    versionOfTop = version;
                    layers.add(top);
                }
                (fitsBase ? base : top)
                        .members.put(
                                name, new Member(input, entry.getKey(), Provenance.of(Refusal.undo(entry.getValue()))));
            }
        }
        return layers;
    }

    /** The classes to weave: the compiler's, where those can be had. */
    List<ClassFile> starts() {
        return members.values().stream()
                .map(member -> member.provenance().start())
                .toList();
    }

    /** Why a class could not be woven, by its internal name. The report has these failures too. */
    Map<String, ToolException> failures() {
        return failures;
    }

    /** Puts the woven classes into their inputs, and gives the misuses that ajc has seen. */
    List<Misuse> weave(Cache cache, Executor mender) {
        Map<ClassFile, Member> chosen = new LinkedHashMap<>();
        Hierarchy hierarchy = new Hierarchy(this::findUnwoven);
        for (Member member : members.values()) {
            try {
                choose(member, hierarchy, chosen);
            } catch (ToolException e) {
                fail(member.provenance().start().name(), e);
            }
        }
        Set<String> reused = new HashSet<>();
        chosen.forEach((start, member) -> {
            WovenClass known = member.provenance().kind() == Provenance.Kind.COMPILED ? cache.woven(start) : null;
            if (known != null) {
                member.input().replace(member.path(), known);
                reused.add(ClassFile.binaryName(start.name()));
            }
        });
        chosen.keySet().removeIf(start -> reused.contains(ClassFile.binaryName(start.name())));
        // ajc sees a class from the cache as it sees one of a library: woven already.
        Batch batch = new Batch(name -> reused.contains(name) ? findWoven(name) : findUnwoven(name), mender);
        Map<ClassFile, WovenClass> results = batch.weave(List.copyOf(chosen.keySet()));
        batch.failures().forEach(this::fail);
        shorten(take(chosen, results, batch.misuses().keySet()), chosen, cache);
        return batch.misuses().values().stream().flatMap(List::stream).toList();
    }

    /** Puts ajc's results into their inputs, and gives those that have no misuse. */
    private Map<ClassFile, WovenClass> take(
            Map<ClassFile, Member> chosen, Map<ClassFile, WovenClass> results, Set<String> misused) {
        Map<ClassFile, WovenClass> taken = new LinkedHashMap<>();
        chosen.forEach((start, member) -> {
            WovenClass woven = results.get(start);
            if (woven != null && member.provenance().kind() != Provenance.Kind.OTHER_ASPECTS) {
                member.input().replace(member.path(), woven);
                taken.put(start, woven);
            } else if (woven != null && woven.file() != start) {
                fail(
                        start.name(),
                        new ToolException(
                                start.origin() + " was woven by ajc with other aspects, and"
                                        + " cannot be woven a second time. Give that run of ajc Holdfast as an aspect library."));
            }
        });
        taken.keySet().removeIf(start -> misused.contains(start.name()));
        return taken;
    }

    private void shorten(Map<ClassFile, WovenClass> taken, Map<ClassFile, Member> chosen, Cache cache) {
        Shortcuts shortcuts = new Shortcuts(taken, this::findWoven, report);
        chosen.forEach((start, member) -> {
            WovenClass shortened = shortcuts.of(start.name());
            if (shortened != null) {
                member.input().replace(member.path(), shortened);
                // A class that had to do without the shortcuts was reported, and must be reported again next time.
                if (!shortcuts.failedOn(start.name())) {
                    cache.keep(start, shortened);
                }
            }
        });
    }

    private void fail(String name, ToolException failure) {
        failures.put(name, failure);
        report.failure(failure);
    }

    private void choose(Member member, Hierarchy hierarchy, Map<ClassFile, Member> chosen) {
        ClassFile start = member.provenance().start();
        switch (member.provenance().kind()) {
            case REWRITTEN ->
                report.warning(
                        "rewritten",
                        start.origin()
                                + " was changed by another tool after weaving, so it and any like it stay as they"
                                + " are. If the features that they use have changed since, compile them again.");
            case WOVEN_FOR_GOOD -> member.input().result().put(member.path(), Repair.of(start, this::findUnwoven));
            case COMPILED, OTHER_ASPECTS -> {
                if (hierarchy.mayNeedWeaving(start)) {
                    member.provenance().requireCurrentSupertypes(hierarchy);
                    chosen.put(start, member);
                } else if (member.provenance().kind() == Provenance.Kind.COMPILED
                        // Undo an earlier weaving only if all that the class depends on was found. A class that is
                        // missing may be the very reason why this one was woven.
                        && (member.current() == start || hierarchy.knowsAllAbout(start))) {
                    member.input().replace(member.path(), WovenClass.unchanged(start));
                }
            }
        }
    }

    private @Nullable ClassFile findUnwoven(String binaryName) {
        Member member = members.get(binaryName);
        return member == null ? below.apply(binaryName) : member.provenance().start();
    }

    private @Nullable ClassFile findWoven(String binaryName) {
        Member member = members.get(binaryName);
        return member == null ? below.apply(binaryName) : member.current();
    }
}
