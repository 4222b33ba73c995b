package io.sqlprovider.crud;

import io.sqlprovider.sql.SqlCommandType;
import io.sqlprovider.template.SqlWriter;
import io.sqlprovider.template.TemplateStatement;
import org.jspecify.annotations.Nullable;

/**
 * The parts of {@link CrudMapper}'s SQL that depend on the call, for a template of your own. Thread-safe.
 *
 * <pre>{@code
 * TableSql sql = TableSql.of(statement);
 * statement.sql((example, out) -> sql.where(example, out.append("select max(id) from ").append(sql.tableName(example))));
 * }</pre>
 */
public final class TableSql {

    private final Rows rows;
    private final ExampleSql examples;
    private final boolean guarded;

    private TableSql(TemplateStatement statement) {
        this.rows = new Rows(statement);
        this.examples = new ExampleSql(rows);
        this.guarded = statement.command() == SqlCommandType.UPDATE || statement.command() == SqlCommandType.DELETE;
    }

    /** Returns the helpers for a statement's table. */
    public static TableSql of(TemplateStatement statement) {
        return new TableSql(statement);
    }

    /**
     * Returns the table's name on this call: the one that an example or an entity asks for, or else the declared one. It
     * throws if what is asked for is not a name.
     */
    public String tableName(@Nullable Object source) {
        return rows.tableOf(source);
    }

    /**
     * Writes a space and the {@code WHERE} of an example's live rows, or nothing if every row matches. In an update or a
     * delete it throws for an example that {@link CrudMapper} would refuse, such as one with no condition.
     *
     * @param example an {@link Example}, an example class of MyBatis Generator, or null for no condition
     */
    public void where(@Nullable Object example, SqlWriter out) {
        examples.where(guarded ? examples.guarded(example) : examples.of(example), out);
    }

    /** Writes a space and the example's own {@code ORDER BY}, and returns whether it has one. */
    public boolean orderBy(@Nullable Object example, SqlWriter out) {
        return examples.orderBy(examples.of(example), out);
    }
}
