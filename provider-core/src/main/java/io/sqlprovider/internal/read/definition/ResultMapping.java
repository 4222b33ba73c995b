package io.sqlprovider.internal.read.definition;

import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.TypeHandler;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One property or constructor argument. Null means not given: nothing is inferred here.
 *
 * @param property the property, possibly dotted, or the name of the constructor's parameter
 * @param collection whether it was written as {@code <collection>} or {@code @Many}
 * @param handlerInstance the handler that a plugin gave this mapping. Its class is {@code typeHandler}, unless it is built in.
 */
public record ResultMapping(
        Origin origin,
        @Nullable String property,
        @Nullable String column,
        @Nullable Class<?> javaType,
        @Nullable JdbcType jdbcType,
        @Nullable Class<?> typeHandler,
        boolean id,
        boolean collection,
        @Nullable Nested nested,
        @Nullable TypeHandler<?> handlerInstance) {

    /** A mapping as a mapper declares it, which can only name the class of a handler. */
    public ResultMapping(
            Origin origin,
            @Nullable String property,
            @Nullable String column,
            @Nullable Class<?> javaType,
            @Nullable JdbcType jdbcType,
            @Nullable Class<?> typeHandler,
            boolean id,
            boolean collection,
            @Nullable Nested nested) {
        this(origin, property, column, javaType, jdbcType, typeHandler, id, collection, nested, null);
    }

    public ResultMapping withNested(Nested other) {
        return new ResultMapping(
                origin, property, column, javaType, jdbcType, typeHandler, id, collection, other, handlerInstance);
    }

    /** Returns the id of the result map that makes this value, or null. That of a nested select does not count. */
    public @Nullable String nestedResultMap() {
        if (nested instanceof Join join) {
            return join.resultMap();
        }
        return nested instanceof LaterResultSet later ? later.resultMap() : null;
    }

    /** Where a value that is more than one column comes from. */
    public sealed interface Nested {}

    /** Other columns of the same rows. {@code columnPrefix} is "" when there is none. */
    public record Join(String resultMap, String columnPrefix, Set<String> notNullColumns) implements Nested {}

    /**
     * Another statement. Its argument is the mapping's column or, where {@code composite} is not empty, an object with
     * those properties (the keys) read from those columns (the values).
     */
    public record Select(String statement, Map<String, String> composite, boolean lazy) implements Nested {}

    /** The rows of a later, named result set whose {@code foreignColumns} equal this row's {@code columns}. */
    public record LaterResultSet(String resultMap, String resultSet, List<String> columns, List<String> foreignColumns)
            implements Nested {}
}
