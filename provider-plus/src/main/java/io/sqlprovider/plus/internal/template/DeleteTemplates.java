package io.sqlprovider.plus.internal.template;

import io.sqlprovider.plus.internal.entity.EntityMapping;
import io.sqlprovider.plus.toolkit.Constants;
import io.sqlprovider.plus.wrapper.internal.WrapperSql;
import io.sqlprovider.session.DefaultObjectFactory;
import io.sqlprovider.sql.ParamMap;
import io.sqlprovider.template.SqlWriter;
import io.sqlprovider.template.TemplateStatement;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes the deletes. For an entity with a deleted flag they are updates, and interceptors see them as such. */
public final class DeleteTemplates {
    /** The name of the argument that says whether the deleted rows are filled. */
    private static final String USE_FILL = "useFill";

    private final EntitySql sql;
    private final Supplier<String> start;
    private final Supplier<String> mark;
    private final Assignments filled;

    private DeleteTemplates(TemplateStatement statement) {
        this.sql = new EntitySql(statement);
        EntityMapping.DeletedFlag flag = sql.mapping.deletedFlag();
        this.start = flag == null ? sql.text(() -> "DELETE FROM " + sql.tableName.get()) : UpdateTemplates.start(sql);
        this.mark =
                sql.text(() -> flag == null ? "" : sql.name(flag.column()) + "=" + sql.table.logicDeleteValue(true));
        this.filled = new Assignments(sql, column -> flag != null && column.isFilledOnUpdate());
        if (flag != null) {
            sql.statement.countAsUpdate();
        }
    }

    static void deleteById(TemplateStatement statement) {
        DeleteTemplates delete = new DeleteTemplates(statement);
        BiConsumer<@Nullable Object, SqlWriter> where = delete.sql.whereKey();
        statement.sql((keyOrEntity, out) -> where.accept(keyOrEntity, delete.writeStart(keyOrEntity, out)));
    }

    static void deleteByIds(TemplateStatement statement) {
        DeleteTemplates delete = new DeleteTemplates(statement);
        BiConsumer<@Nullable Object, SqlWriter> where = delete.sql.whereKeys();
        delete.sql.compose((arguments, out) ->
                where.accept(arguments, delete.writeStart(EntitySql.argument(arguments, Constants.ENTITY), out)));
        if (delete.sql.mapping.isFilledOnDelete()) {
            statement.procedure(call -> call.submit(delete.withEntityToFill(call.parameter()), false));
        }
    }

    static void delete(TemplateStatement statement) {
        DeleteTemplates delete = new DeleteTemplates(statement);
        WrapperSql wrappers = delete.sql.wrapperSql();
        delete.sql.compose((parameter, out) -> {
            Object wrapper = EntitySql.wrapper(parameter);
            wrappers.first(wrapper, out);
            wrappers.restOfWrite(wrapper, delete.writeStart(null, out), null);
        });
    }

    /** Writes all before the {@code WHERE}. If {@code source} is an entity, its filled fields are assigned too. */
    private SqlWriter writeStart(@Nullable Object source, SqlWriter out) {
        out.append(start.get());
        if (source != null && sql.mapping.type().isInstance(source) && filled.write(source, out)) {
            out.append(",");
        }
        return out.append(mark.get());
    }

    /** Adds a new entity to the arguments. It is filled like any other, and gives its values to all the rows. */
    private @Nullable Object withEntityToFill(@Nullable Object parameter) {
        if (!(parameter instanceof Map<?, ?> arguments)
                || !Objects.equals(EntitySql.argument(arguments, USE_FILL), true)) {
            return parameter;
        }
        ParamMap<@Nullable Object> more = new ParamMap<>();
        arguments.forEach((name, value) -> more.put(String.valueOf(name), value));
        more.put(Constants.ENTITY, new DefaultObjectFactory().create(sql.mapping.type()));
        return more;
    }
}
