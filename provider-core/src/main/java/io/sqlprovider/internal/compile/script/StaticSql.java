package io.sqlprovider.internal.compile.script;

import org.jspecify.annotations.Nullable;

/** SQL that is the same on each call, so that a call only collects its values. */
final class StaticSql implements CompiledSql {
    private final StatementContext context;
    private final String sql;
    private final ValueReader[] readers;

    // The first call's placeholders. They depend on the classes of the arguments, which seldom change.
    private volatile Placeholder[] expected = RenderState.NO_PLACEHOLDERS;

    StaticSql(StatementContext context, String sql, ValueReader[] readers) {
        this.context = context;
        this.sql = sql;
        this.readers = readers;
    }

    @Override
    public RenderedSql render(@Nullable Object parameter) {
        Placeholder[] known = expected;
        boolean first = known.length < readers.length;
        RenderState state = new RenderState(context, parameter, 0, first ? new Placeholder[readers.length] : known);
        ValueReader.addAll(readers, state);
        RenderedSql rendered = state.finish(sql);
        if (first) {
            expected = rendered.placeholders();
        }
        return rendered;
    }
}
