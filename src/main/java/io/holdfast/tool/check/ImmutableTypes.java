package io.holdfast.tool.check;

import io.holdfast.freeze.internal.FreezeRules;
import io.holdfast.freeze.internal.TypeList;
import io.holdfast.internal.message.Finding;
import io.holdfast.internal.model.FieldModel;
import io.holdfast.tool.Report;
import io.holdfast.tool.classfile.ClassPath;
import io.holdfast.tool.classfile.Location;
import io.holdfast.tool.code.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The lists of immutable types that the checked classes will see when they run. */
final class ImmutableTypes {
    private final Set<String> listed = new HashSet<>();

    ImmutableTypes(List<TypeList> lists) {
        lists.forEach(this::add);
    }

    /** Reports each name in a target's own list that is not a class. A missing one may be there at run time, so it is a warning. */
    ImmutableTypes(List<Location> targets, ClassPath classPath, Types types, Report report) {
        for (Location location : classPath.locations()) {
            report.attempt(() -> listsIn(location).forEach(this::add));
        }
        for (Location target : targets) {
            report.attempt(() -> listsIn(target).forEach(list -> {
                add(list);
                for (TypeList.Line line : list.lines()) {
                    if (line.spellings().isEmpty()) {
                        report.finding("", TypeList.PATH, line.number(), list.complaintAbout(line));
                    } else if (line.spellings().stream().allMatch(name -> types.findFile(name) == null)) {
                        report.warning(line.name(), list.complaintAbout(line));
                    }
                }
            }));
        }
    }

    /** Tells whether a finding foresees a refusal that a list prevents. */
    boolean excuse(Finding finding) {
        return finding.rule().equals(FreezeRules.CANNOT_FREEZE)
                && finding.element() instanceof FieldModel field
                && listed.contains(field.type());
    }

    private void add(TypeList list) {
        list.lines().forEach(line -> listed.addAll(line.spellings()));
    }

    private static Stream<TypeList> listsIn(Location location) {
        return Stream.of("", "BOOT-INF/classes/", "WEB-INF/classes/")
                .map(root -> location.resource(root + TypeList.PATH))
                .filter(Objects::nonNull)
                .map(file -> TypeList.read(TypeList.PATH + " in " + location, file));
    }
}
