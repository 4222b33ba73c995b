package io.sqlprovider.plus.wrapper.internal;

import io.sqlprovider.internal.base.reflect.MethodReference;
import io.sqlprovider.plus.internal.entity.EntityMapping;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes over a wrapper's SQL, and hands each value to an action. */
record ValueVisitor(Consumer<Value> action) implements FragmentWriter {
    /** Visits the values in the order of the SQL. */
    static void visit(Parts parts, boolean withAssignments, Consumer<Value> action) {
        ValueVisitor visitor = new ValueVisitor(action);
        if (withAssignments) {
            parts.assignments().forEach(assignment -> assignment.write(visitor));
        }
        parts.clauses().write(visitor);
    }

    @Override
    public void value(Value value) {
        action.accept(value);
    }

    @Override
    public EntityMapping entity(@Nullable Class<?> type) {
        throw new IllegalStateException("Only a select list asks, and it holds no values.");
    }

    @Override
    public void sql(String text) {}

    @Override
    public void column(MethodReference getter) {}

    @Override
    public void selectItem(MethodReference getter) {}
}
