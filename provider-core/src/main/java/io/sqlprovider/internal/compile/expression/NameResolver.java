package io.sqlprovider.internal.compile.expression;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Resolves the names of one expression while it is parsed, and remembers what they were. */
final class NameResolver {
    private final Function<String, Variable> variables;
    private final @Nullable Sandbox sandbox;
    private final Set<String> read = new LinkedHashSet<>(4);
    private final Set<String> assigned = new LinkedHashSet<>(0);
    private final Map<String, Integer> locals = new HashMap<>(0);
    private int slots;
    private @Nullable ExpressionFailure refusal;

    NameResolver(Function<String, Variable> variables, @Nullable Sandbox sandbox) {
        this.variables = variables;
        this.sandbox = sandbox;
    }

    ExpressionNode root(String written) {
        // Thousands of expressions keep the same few names.
        String name = written.intern();
        read.add(name);
        return new ExpressionNode.RootName(name, variables.apply(name));
    }

    ExpressionNode wholeRoot() {
        read.add(ExpressionNode.Root.PARAMETER);
        return new ExpressionNode.Root();
    }

    ExpressionNode computedRoot(ExpressionNode name) {
        if (name instanceof ExpressionNode.Constant constant) {
            return root(String.valueOf(constant.value()));
        }
        read.add(ExpressionNode.Root.PARAMETER);
        return new ExpressionNode.RootIndex(name);
    }

    void assignRoot(String name) {
        assigned.add(name);
    }

    ExpressionNode local(String name) {
        Integer slot = locals.get(name);
        if (slot == null) {
            slot = newSlot();
            locals.put(name, slot);
        }
        return new ExpressionNode.Slot(slot);
    }

    int newSlot() {
        return slots++;
    }

    /** Names a class whose members are used. One that restricted text may not use is never loaded. */
    ClassName usedClass(String name, int position) {
        ClassName className = new ClassName(name);
        if (sandbox == null || sandbox.allows(className.qualified())) {
            // Load it now, while the thread still has the class loader of the mappers.
            className.find();
        } else {
            refuse(
                    "it may use static members and constructors only of classes in the setting allowedExpressionClasses.",
                    position);
        }
        return className;
    }

    /** Notes what restricted text may not do. Parsing goes on, so that a syntax error is reported as one. */
    void refuse(String problem, int position) {
        if (sandbox != null && refusal == null) {
            refusal = new ExpressionFailure(problem).at(position);
        }
    }

    @Nullable
    ExpressionFailure refusal() {
        return refusal;
    }

    int slots() {
        return slots;
    }

    Set<String> read() {
        return compact(read);
    }

    Set<String> assigned() {
        return compact(assigned);
    }

    /** Keeps the order, which only a set of several names has. */
    private static Set<String> compact(Set<String> names) {
        return names.size() <= 1 ? Set.copyOf(names) : Collections.unmodifiableSet(names);
    }
}
