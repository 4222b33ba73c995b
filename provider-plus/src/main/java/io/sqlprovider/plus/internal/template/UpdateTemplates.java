package io.sqlprovider.plus.internal.template;

import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.exception.BindingException;
import io.sqlprovider.plus.internal.entity.ColumnMapping;
import io.sqlprovider.plus.internal.entity.EntityMapping;
import io.sqlprovider.plus.toolkit.Constants;
import io.sqlprovider.plus.wrapper.internal.WrapperSql;
import io.sqlprovider.template.SqlWriter;
import io.sqlprovider.template.TemplateStatement;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes the updates. */
public final class UpdateTemplates {
    private UpdateTemplates() {}

    static void updateById(TemplateStatement statement) {
        EntitySql sql = new EntitySql(statement);
        Supplier<String> start = start(sql);
        Assignments assignments = new Assignments(sql, column -> true);
        BiConsumer<@Nullable Object, SqlWriter> where = sql.whereKey();
        ColumnMapping version = sql.mapping.version();
        Function<@Nullable Object, @Nullable Consumer<SqlWriter>> versionCheck = versionCheck(sql);
        sql.compose((parameter, out) -> {
            Object entity = sql.entity(EntitySql.argument(parameter, Constants.ENTITY));
            if (!assignments.write(entity, out.append(start.get()))) {
                throw nothingToAssign(sql);
            }
            where.accept(entity, out);
            Consumer<SqlWriter> check = versionCheck.apply(parameter);
            if (check != null) {
                check.accept(out.append(" AND "));
            } else if (version != null && version.get(entity) != null) {
                throw new BindingException(
                        version.field().origin()
                                + " is a @Version, but nothing checks it. Add an OptimisticLockerInnerInterceptor to the MybatisPlusInterceptor.");
            }
        });
    }

    static void update(TemplateStatement statement) {
        EntitySql sql = new EntitySql(statement);
        Supplier<String> start = start(sql);
        Assignments assignments = new Assignments(sql, column -> true);
        WrapperSql wrappers = sql.wrapperSql();
        Function<@Nullable Object, @Nullable Consumer<SqlWriter>> versionCheck = versionCheck(sql);
        sql.compose((parameter, out) -> {
            Object entity = EntitySql.argument(parameter, Constants.ENTITY);
            Object wrapper = EntitySql.wrapper(parameter);
            wrappers.first(wrapper, out);
            out.append(start.get());
            boolean fromEntity = entity != null && assignments.write(sql.entity(entity), out);
            if (wrappers.hasAssignments(wrapper)) {
                wrappers.assignments(wrapper, out.append(fromEntity ? "," : ""));
            } else if (!fromEntity) {
                throw nothingToAssign(sql);
            }
            wrappers.restOfWrite(wrapper, out, versionCheck.apply(parameter));
        });
    }

    static Supplier<String> start(EntitySql sql) {
        return sql.text(() -> "UPDATE " + sql.tableName.get() + " SET ");
    }

    /** Returns what gives a call's condition on the version, or null for a call that {@link OptimisticLock} has not seen. */
    private static Function<@Nullable Object, @Nullable Consumer<SqlWriter>> versionCheck(EntitySql sql) {
        ColumnMapping version = sql.mapping.version();
        if (version == null) {
            return parameter -> null;
        }
        EntityColumn column = sql.column(version);
        Supplier<String> equals = sql.text(() -> column.getColumn() + "=");
        return parameter -> {
            Object expected = EntitySql.argument(parameter, EntityMapping.ORIGINAL_VERSION);
            return expected == null ? null : out -> out.append(equals.get()).bind(column, expected);
        };
    }

    private static BindingException nothingToAssign(EntitySql sql) {
        return new BindingException(
                "Nothing was written: the update of " + sql.mapping.type().getSimpleName()
                        + " assigns no column. Set a property other than the key, or call set on an update wrapper.");
    }
}
