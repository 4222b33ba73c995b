package io.sqlprovider.compat.tk.mapper;

import io.sqlprovider.crud.TableSql;
import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.entity.EntityTable;
import io.sqlprovider.exception.BindingException;
import io.sqlprovider.exception.VersionConflictException;
import io.sqlprovider.template.SqlWriter;
import io.sqlprovider.template.TemplateStatement;
import io.sqlprovider.template.WriteCall;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The template of {@link UpdateByDifferMapper}. */
final class DifferenceUpdate {
    private static final String NEXT_VERSION = "nextVersion";

    private final TemplateStatement statement;
    private final EntityTable table;
    private final TableSql sql;
    private final @Nullable EntityColumn version;

    private DifferenceUpdate(TemplateStatement statement) {
        this.statement = statement;
        this.table = statement.table();
        this.sql = TableSql.of(statement);
        this.version = table.getVersionColumn();
    }

    static void updateByDiffer(TemplateStatement statement) {
        DifferenceUpdate update = new DifferenceUpdate(statement);
        statement.sql(update::write);
        EntityColumn version = update.version;
        if (version != null) {
            statement.procedure(call -> update.sendVersioned(call, version));
        }
    }

    private int sendVersioned(WriteCall call, EntityColumn column) {
        Object newer = entity(call.parameter(), "newer");
        // Made once, since a version that is a point in time would differ between the row and the bean.
        Object next = table.nextVersion(condition(column, newer));
        int count = call.send(Map.of(
                "old", entity(call.parameter(), "old"), "newer", newer, NEXT_VERSION, Objects.requireNonNull(next)));
        if (count == 0) {
            throw new VersionConflictException(
                    "Statement " + statement.mapperType().getName()
                            + ".updateByDiffer: the row was changed or deleted since it was read. Read it again, and repeat the change.");
        }
        column.with(newer, next);
        return count;
    }

    private void write(@Nullable Object arguments, SqlWriter out) {
        Object old = entity(arguments, "old");
        Object newer = entity(arguments, "newer");
        if (table.getKeyColumns().isEmpty()) {
            throw new BindingException(table.getEntityClass().getSimpleName() + " has no key. Mark its key with @Id.");
        }
        out.append("UPDATE ").append(sql.tableName(newer)).append(" SET ");
        String separator = "";
        for (EntityColumn column : table.getColumns()) {
            if (column.isUpdatable()
                    && !column.isId()
                    && !column.equals(version)
                    && !Objects.deepEquals(column.get(old), column.get(newer))) {
                equal(out.append(separator), column, column.get(newer));
                separator = ", ";
            }
        }
        if (version != null) {
            Object next = Arguments.has(arguments, NEXT_VERSION)
                    ? Arguments.get(arguments, NEXT_VERSION)
                    : table.nextVersion(version.get(newer));
            equal(out.append(separator), version, next);
        } else if (separator.isEmpty()) {
            // With nothing to change, the statement still counts its row.
            String column = table.getColumns().stream()
                    .filter(each -> each.isUpdatable() && !each.isId())
                    .findFirst()
                    .orElse(table.getKeyColumns().get(0))
                    .getColumn();
            out.append(column).append(" = ").append(column);
        }
        separator = " WHERE ";
        for (EntityColumn key : table.getKeyColumns()) {
            equal(out.append(separator), key, condition(key, newer));
            separator = " AND ";
        }
        if (version != null) {
            equal(out.append(separator), version, condition(version, newer));
        }
    }

    private Object entity(@Nullable Object arguments, String name) {
        return Arguments.require(arguments, name, table.getEntityClass());
    }

    private static Object condition(EntityColumn column, Object entity) {
        Object value = column.get(entity);
        if (value == null) {
            throw new BindingException("Nothing was written: '" + column.getProperty()
                    + "' picks the row, and is null in the newer entity.");
        }
        return value;
    }

    private static void equal(SqlWriter out, EntityColumn column, @Nullable Object value) {
        out.append(column.getColumn()).append(" = ").bind(column, value);
    }
}
