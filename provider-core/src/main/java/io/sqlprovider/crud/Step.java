package io.sqlprovider.crud;

import io.sqlprovider.internal.base.reflect.FastInstanceOf;
import io.sqlprovider.template.SqlComposer;
import io.sqlprovider.template.SqlWriter;
import io.sqlprovider.template.WritePart;
import java.util.List;

/** SQL that a procedure sends in place of what its statement would write for the call's own parameter. */
@FunctionalInterface
interface Step {
    void write(SqlWriter out);

    /** Returns a step that writes these entities of its call. */
    static Step of(List<?> entities, Step sql) {
        return new Part(entities, sql);
    }

    /** A step for some of a call's entities. */
    record Part(List<?> entities, Step sql) implements Step, WritePart {
        @Override
        public void write(SqlWriter out) {
            sql.write(out);
        }
    }

    /** Returns a composer that writes steps, and leaves any other parameter to {@code usual}. */
    static SqlComposer orElse(SqlComposer usual) {
        FastInstanceOf step = new FastInstanceOf(Step.class);
        return (parameter, out) -> {
            if (parameter != null && step.passes(parameter)) {
                ((Step) parameter).write(out);
            } else {
                usual.compose(parameter, out);
            }
        };
    }
}
