package io.sqlprovider.compat.internal.tk;

import io.sqlprovider.compat.tk.MapperException;
import io.sqlprovider.crud.TableSql;
import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.entity.IDynamicTableName;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.template.SqlWriter;
import io.sqlprovider.template.TemplateStatement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the scripts that {@code SqlHelper} writes call on each call. */
public final class ScriptFunctions {
    private ScriptFunctions() {}

    /** Returns the expression that calls one of these functions. */
    public static String call(String function, String arguments) {
        return "@" + ScriptFunctions.class.getName() + "@" + function + "(" + arguments + ")";
    }

    /** Whether an entity or an example asks for a table. */
    public static boolean asksForTable(@Nullable Object source) {
        return source instanceof IDynamicTableName dynamic
                && !Objects.toString(dynamic.getDynamicTableName(), "").isEmpty();
    }

    public static String tableName(Object source) {
        return TableSql.of(TemplateContext.statement("A dynamic table name")).tableName(source);
    }

    public static @Nullable Object nextVersion(@Nullable Object current) {
        if (current == null) {
            throw new MapperException("Nothing was written: the version is null. Set it to the version that was read.");
        }
        return TemplateContext.statement("The next version").table().nextVersion(current);
    }

    /** Returns an example's WHERE as {@code CrudMapper} writes it, so with its guards and its logical delete. */
    public static List<Part> where(@Nullable Object example) {
        TemplateStatement statement = TemplateContext.statement("An example's WHERE");
        Parts parts = new Parts(statement.table().getColumns());
        TableSql.of(statement).where(example, parts);
        return parts.finish();
    }

    /**
     * SQL text, and the value that follows it if {@code bound}.
     *
     * @param column the position of the column whose type handler binds the value, or -1
     */
    public record Part(
            String sql, boolean bound, int column, @Nullable Object value) {}

    private static final class Parts implements SqlWriter {
        private final List<EntityColumn> columns;
        private final List<Part> parts = new ArrayList<>();
        private final StringBuilder text = new StringBuilder();

        Parts(List<EntityColumn> columns) {
            this.columns = columns;
        }

        @Override
        public SqlWriter append(String sql) {
            text.append(sql);
            return this;
        }

        @Override
        public SqlWriter bind(EntityColumn column, @Nullable Object value) {
            return add(
                    true, Generics.boxed(column.getJavaType()).isInstance(value) ? columns.indexOf(column) : -1, value);
        }

        @Override
        public SqlWriter bind(@Nullable Object value) {
            return add(true, -1, value);
        }

        private SqlWriter add(boolean bound, int column, @Nullable Object value) {
            parts.add(new Part(text.toString(), bound, column, value));
            text.setLength(0);
            return this;
        }

        List<Part> finish() {
            add(false, -1, null);
            return parts;
        }
    }
}
