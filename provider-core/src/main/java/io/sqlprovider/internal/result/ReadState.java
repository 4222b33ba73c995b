package io.sqlprovider.internal.result;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.base.support.Limits;
import io.sqlprovider.internal.result.mapping.RowShape;
import org.jspecify.annotations.Nullable;

/** The state of one call while its rows are read. */
final class ReadState {
    final RowState row = new RowState();
    final ResultCompiler compiler;
    final NestedSelects selects;
    private @Nullable LaterResultSets laterResultSets;
    /** How many objects enclose the one being read. */
    private int depth;

    ReadState(ResultCompiler compiler, NestedSelects selects) {
        this.compiler = compiler;
        this.selects = selects;
    }

    LaterResultSets laterResultSets() {
        if (laterResultSets == null) {
            laterResultSets = new LaterResultSets();
        }
        return laterResultSets;
    }

    /** Counts one more level of nesting, and refuses a result map that would nest itself for ever. */
    void enter(RowShape shape) {
        if (++depth > Limits.NESTING) {
            throw new ExecutorException(
                    "Result map " + shape.model().definition().id() + " nests itself more than " + Limits.NESTING
                            + " deep. Give the nested use a columnPrefix.");
        }
    }

    void leave() {
        depth--;
    }
}
