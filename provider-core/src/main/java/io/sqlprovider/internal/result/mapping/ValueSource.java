package io.sqlprovider.internal.result.mapping;

import io.sqlprovider.internal.base.value.BuiltInHandler;
import io.sqlprovider.internal.read.definition.ResultMapping;
import io.sqlprovider.type.TypeHandler;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where one value of an object comes from. */
public sealed interface ValueSource {
    /**
     * One column.
     *
     * @param position 0 if the result set has no column of this name. It is then read by name, which a driver or a
     *     handler may still accept.
     * @param byName whether the handler is given the name. A user's handler always is, since many implement nothing
     *     else.
     * @param printable how a message names the column, since its label may hold a bound value
     */
    record Column(int position, String name, Type type, TypeHandler<?> handler, boolean byName, String printable)
            implements ValueSource {
        /**
         * Returns this column with its name made printable. Use it for a name that the application's own code contains,
         * which cannot be a bound value.
         */
        Column namedInCode() {
            return new Column(position, name, type, handler, byName, name);
        }

        /** The primitive type whose JDBC getter reads the column just as the handler does, or null. */
        public @Nullable Class<?> primitive() {
            return byName ? null : BuiltInHandler.primitiveOf(handler);
        }

        /** Whether {@code getLong} or {@code getInt} reads it. */
        public boolean isInteger() {
            return primitive() == long.class || primitive() == int.class;
        }
    }

    /**
     * The results of a nested select.
     *
     * @param parameterClass for {@code column="{a=x, b=y}"}, the class of the parameter, whose {@code parts} take the
     *     {@code columns}. Null if the one column is itself the parameter.
     */
    record Query(
            String statement,
            List<Column> columns,
            @Nullable Class<?> parameterClass,
            List<ResultProperty> parts,
            Class<?> target,
            boolean lazy)
            implements ValueSource {}

    /** An object that is made from other columns of the same row. */
    record Inline(RowShape shape) implements ValueSource {}

    /** The objects that one of the owner's {@link RowShape#links} gathers from all its rows. */
    record Gathered(int link) implements ValueSource {}

    /** The rows of a column that is itself a result set. */
    record NestedCursor(Column column, String resultMap, Class<?> target) implements ValueSource {}

    /** The rows of a later result set that match the text of these columns. */
    record Later(
            ResultMapping.LaterResultSet mapping,
            List<Column> columns,
            @Nullable Class<?> container) implements ValueSource {}

    /** Nothing: the value is null. */
    record Absent() implements ValueSource {}
}
