package io.sqlprovider.plus.internal.template;

import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.exception.BindingException;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.reflect.PropertyPath;
import io.sqlprovider.internal.read.WrittenStatement;
import io.sqlprovider.internal.read.definition.EntityModel;
import io.sqlprovider.plus.internal.entity.ColumnMapping;
import io.sqlprovider.plus.internal.entity.EntityDetails;
import io.sqlprovider.plus.internal.entity.EntityMapping;
import io.sqlprovider.plus.toolkit.Constants;
import io.sqlprovider.plus.wrapper.internal.WrapperSql;
import io.sqlprovider.sql.ParamMap;
import io.sqlprovider.template.SqlComposer;
import io.sqlprovider.template.SqlWriter;
import io.sqlprovider.template.TemplateStatement;
import java.util.Collection;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What all statements on one entity share. It asks for a name only during a call, so start-up needs no connection. */
final class EntitySql {
    final WrittenStatement statement;
    final EntityModel table;
    final EntityMapping mapping;
    final Supplier<String> tableName;
    private final EntityDetails details;

    /** The condition for live rows after {@code AND}, or "". */
    private final Supplier<String> andLive;

    EntitySql(TemplateStatement statement) {
        this.statement = (WrittenStatement) statement;
        this.table = (EntityModel) statement.table();
        if (!(table.details() instanceof EntityDetails read)) {
            throw new BuilderException(
                    "A BaseMapper needs the settings of MyBatis-Plus. Build its factory from a MybatisConfiguration, or with a MybatisSqlSessionFactoryBean.");
        }
        this.details = read;
        this.mapping = read.mapping();
        this.tableName = text(table::getName);
        this.andLive = text(() -> mapping.deletedFlag() == null ? "" : " AND " + table.getLiveCondition());
    }

    /** Sets the composer of a statement that takes an entity or a wrapper among named arguments. */
    void compose(SqlComposer composer) {
        statement.sql(new ArgumentPaths(mapping, composer));
    }

    WrapperSql wrapperSql() {
        return new WrapperSql(table, details.entities());
    }

    EntityColumn column(ColumnMapping column) {
        return table.getColumn(column.property());
    }

    String name(ColumnMapping column) {
        return column(column).getColumn();
    }

    /** Returns text that is written on first use, and is kept unless it rests on a guess at the database. */
    Supplier<String> text(Supplier<String> writer) {
        return new Supplier<>() {
            // A race only writes it twice.
            private @Nullable String kept;

            @Override
            public String get() {
                String text = kept;
                if (text == null) {
                    text = writer.get();
                    kept = table.quoter().isForOneDatabase() || !table.quoter().hasGuessed() ? text : null;
                }
                return text;
            }
        };
    }

    /** Returns what writes the {@code WHERE} for one key, which is given as it is or in an entity. */
    BiConsumer<@Nullable Object, SqlWriter> whereKey() {
        Supplier<String> start = text(() -> " WHERE " + name(mapping.requireKey()) + "=");
        BiConsumer<@Nullable Object, SqlWriter> key = keyBinder();
        return (argument, out) -> {
            // The engine wraps a lone array, such as a binary key, in a map.
            key.accept(argument instanceof ParamMap<?> named ? named.get("array") : argument, out.append(start.get()));
            out.append(andLive.get());
        };
    }

    /** Returns what writes the {@code WHERE} for the collection among a call's arguments. */
    BiConsumer<@Nullable Object, SqlWriter> whereKeys() {
        Supplier<String> start = text(() -> " WHERE " + name(mapping.requireKey()) + " IN (");
        BiConsumer<@Nullable Object, SqlWriter> key = keyBinder();
        return (arguments, out) -> {
            if (!(argument(arguments, Constants.COLL) instanceof Collection<?> keys)) {
                throw new BindingException("It takes a collection of keys, and was given null.");
            }
            String joint = start.get();
            for (Object each : keys) {
                key.accept(each, out.append(joint));
                joint = ",";
            }
            out.append(keys.isEmpty() ? " WHERE 1 = 0" : ")").append(andLive.get());
        };
    }

    /** An entity without a key still has its other statements, so only a call that needs the key fails. */
    private BiConsumer<@Nullable Object, SqlWriter> keyBinder() {
        ColumnMapping key = mapping.key();
        if (key == null) {
            return (argument, out) -> mapping.requireKey();
        }
        EntityColumn column = column(key);
        Class<?> keyType = Generics.boxed(key.javaType());
        return (argument, out) ->
                out.bind(column, argument == null || argument.getClass() == keyType ? argument : keyIn(argument, key));
    }

    /** Returns the key of an entity, or the property of that name in a form or a map. Any plain value is itself the key. */
    private @Nullable Object keyIn(Object argument, ColumnMapping key) {
        if (mapping.type().isInstance(argument)) {
            return key.get(argument);
        }
        Class<?> type = argument.getClass();
        boolean holdsKey = argument instanceof Map<?, ?> map
                ? map.containsKey(key.property())
                : !details.typeHandlers().hasTypeHandler(type)
                        && !key.javaType().isInstance(argument)
                        && BeanType.of(type).getter(key.property()) != null;
        return holdsKey ? PropertyPath.parse(key.property()).get(argument) : argument;
    }

    Object entity(@Nullable Object argument) {
        if (argument == null || !mapping.type().isInstance(argument)) {
            throw new BindingException("It takes a " + mapping.type().getName() + ", and was given "
                    + (argument == null ? "null" : "a " + argument.getClass().getName()) + ".");
        }
        return argument;
    }

    /** Returns a named argument, or null if the call has none of that name. */
    static @Nullable Object argument(@Nullable Object parameter, String name) {
        return parameter instanceof Map<?, ?> named && named.containsKey(name) ? named.get(name) : null;
    }

    /**
     * Returns a call's wrapper. A statement that is called by its id may get anything, which must not pass for no wrapper.
     */
    static @Nullable Object wrapper(@Nullable Object parameter) {
        if (!(parameter instanceof Map<?, ?> named)) {
            return parameter;
        }
        if (!named.containsKey(Constants.WRAPPER)) {
            throw new BindingException("It takes a wrapper called 'ew', and the call has no such argument.");
        }
        return named.get(Constants.WRAPPER);
    }
}
