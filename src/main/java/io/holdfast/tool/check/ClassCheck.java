package io.holdfast.tool.check;

import io.holdfast.freeze.internal.TypeList;
import io.holdfast.internal.WeavingFormat;
import io.holdfast.tool.Report;
import io.holdfast.tool.classfile.ClassFile;
import io.holdfast.tool.code.BytecodeType;
import io.holdfast.tool.code.ClassCode;
import io.holdfast.tool.code.FieldRules;
import io.holdfast.tool.code.FieldUse;
import io.holdfast.tool.code.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The checker for one class at a time. It gives no warnings, and leaves the classes that one calls to their own turn. */
public final class ClassCheck {
    private final Types types;
    private final ImmutableTypes immutableTypes;

    /** The source finds any other class by its binary name. */
    public ClassCheck(Function<String, @Nullable ClassFile> source, List<TypeList> immutableTypes) {
        this.types = new Types(source, new Report());
        this.immutableTypes = new ImmutableTypes(immutableTypes);
    }

    /** Whatever would fail a build on account of this class. */
    public List<String> errorsIn(ClassFile file) {
        Report report = new Report();
        new Inspection(report, Set.of(), immutableTypes).checkOrExplain(model(file), code -> {});
        return Stream.concat(report.failures().stream(), report.findings().stream())
                .toList();
    }

    /** Tells whether a class was woven in another format, or for other rules than the classes around it now have. */
    public boolean isOutdated(ClassFile woven) {
        BytecodeType type = model(woven);
        List<String> messages = new ArrayList<>();
        ChangedLibraries.checkUsed(type, messages::add);
        if (woven.lambdaTypes().stream().anyMatch(name -> !name.startsWith("java/"))) {
            // The interface of a lambda may have gained a rule.
            Report report = new Report();
            Lambdas.check(new ClassCode(type), new FieldRules(), report);
            messages.addAll(report.findings());
        }
        return !messages.isEmpty() || StaleWeaving.formatOf(type) != WeavingFormat.CURRENT;
    }

    /**
     * Tells whether weaving may change a class. It says yes to more classes than the checker would call not woven: an
     * aspect also marks an interface, for example, where no guarantee depends on that.
     */
    public boolean mayBeAdvised(ClassFile file) {
        BytecodeType type = model(file);
        FieldRules fieldRules = new FieldRules();
        return !fieldRules.rulesOf(type).isEmpty()
                || FieldUse.allIn(new ClassCode(type)).stream()
                        .anyMatch(use -> fieldRules.mayBeAdvised(use.instruction(), type));
    }

    private BytecodeType model(ClassFile file) {
        return types.newView().add(file);
    }
}
