package io.sqlprovider.internal.result.mapping;

import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.value.BuiltInHandler;
import io.sqlprovider.internal.read.definition.ResultMapping;
import io.sqlprovider.internal.result.mapping.ValueSource.Column;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.JsonTypeHandler;
import io.sqlprovider.type.TypeHandler;
import io.sqlprovider.type.TypeHandlerRegistry;
import io.sqlprovider.type.UnknownTypeHandler;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the type handlers for the columns of one layout. It notes which SQL types and driver classes its choices
 * depended on, since only those have to be compared when another result set arrives.
 */
final class ColumnHandlers {
    private final ColumnLayout layout;
    private final TypeHandlerRegistry handlers;
    private final BitSet usedTypes = new BitSet();
    private boolean usedClasses;

    ColumnHandlers(ColumnLayout layout, TypeHandlerRegistry handlers) {
        this.layout = layout;
        this.handlers = handlers;
    }

    ColumnLayout layout() {
        return layout;
    }

    BitSet usedTypes() {
        return usedTypes;
    }

    /** Returns a column's SQL type, and notes that later result sets must have the same type there. */
    @Nullable
    JdbcType jdbcType(int position) {
        usedTypes.set(position);
        return position == 0 ? null : layout.jdbcType(position);
    }

    boolean usedClasses() {
        return usedClasses;
    }

    /**
     * Returns the column of a mapping. As on MyBatis, the property's declared type chooses the handler, and not
     * {@code javaType}, unless the mapping also has a {@code jdbcType} or a {@code typeHandler}.
     */
    Column mapped(MappingSlot slot, String name) {
        return withHandlerOf(slot, name).namedInCode();
    }

    private Column withHandlerOf(MappingSlot slot, String name) {
        ResultMapping mapping = slot.mapping();
        if (mapping.handlerInstance() != null) {
            return column(name, slot.type(), mapping.handlerInstance());
        }
        Class<?> named = mapping.typeHandler();
        if (named != null && named != UnknownTypeHandler.class) {
            return column(
                    name,
                    slot.type(),
                    Objects.requireNonNull(handlers.getTypeHandler(slot.type(), mapping.jdbcType(), named)));
        }
        if (slot.json()) {
            return required(name, slot.type(), true);
        }
        Type type = canTake(slot.declared(), slot.type()) ? slot.type() : slot.declared();
        TypeHandler<?> handler = mapping.jdbcType() == null ? null : registered(type, mapping.jdbcType());
        if (handler != null) {
            return column(name, type, handler);
        }
        Column asDeclared = slot.property() == null ? null : optional(name, slot.declared(), false);
        return asDeclared != null ? asDeclared : required(name, type, false);
    }

    private static boolean canTake(Type declared, Type given) {
        Class<?> taken = Generics.raw(declared);
        Class<?> read = Generics.raw(given);
        return Generics.boxed(taken).isAssignableFrom(Generics.boxed(read));
    }

    Column required(String name, Type type, boolean json) {
        Column column = optional(name, type, json);
        if (column == null) {
            throw new UnreadableShape("No type handler reads column '" + layout.printable(name) + "' as "
                    + type.getTypeName() + ". Register one, name one in the mapping, or mark the property @Json.");
        }
        return column;
    }

    /** Returns null where no handler reads the column as this type. */
    @Nullable
    Column optional(String name, Type type, boolean json) {
        int position = layout.find(name);
        JdbcType jdbcType = position == 0 ? null : layout.jdbcType(position);
        TypeHandler<?> handler =
                json ? handlers.getTypeHandler(type, jdbcType, JsonTypeHandler.class) : registered(type, jdbcType);
        if (!readsEverySqlType(handler, type)) {
            usedTypes.set(position);
        }
        if (handler == null || handler instanceof UnknownTypeHandler) {
            handler = type instanceof Class<?> plain ? byDriverClass(position, plain) : null;
        }
        return handler == null ? null : column(name, type, handler);
    }

    /**
     * Whether this handler would be chosen whatever the column's SQL type. That is only worked out for the built-in
     * handlers of plain values, since looking up any other handler may run a user's constructor.
     */
    private boolean readsEverySqlType(@Nullable TypeHandler<?> handler, Type type) {
        if (!(handler instanceof BuiltInHandler builtIn)
                || type == String.class
                || (builtIn.primitive() == null && builtIn.plainClass() == null)) {
            return false;
        }
        // Only a handler that the application registered can replace a built-in one for a single SQL type.
        return handlers.getTypeHandlers().isEmpty()
                || Arrays.stream(JdbcType.values()).allMatch(any -> handler.equals(handlers.getTypeHandler(type, any)));
    }

    /**
     * Returns the registered handler, but not one that is registered for {@code Object} in general, as JSON handlers
     * often are. Such a handler would otherwise read every column of every {@code Map} result.
     */
    private @Nullable TypeHandler<?> registered(Type type, @Nullable JdbcType jdbcType) {
        TypeHandler<?> handler = handlers.getTypeHandler(type, jdbcType);
        return type == Object.class && handler != null && handler.equals(handlers.getTypeHandler(type))
                ? null
                : handler;
    }

    /** Returns the column as the driver's {@code getString} gives it. */
    Column text(String name) {
        return column(name, String.class, DriverValues.TEXT);
    }

    /** Returns the column as the driver's {@code getObject} gives it. */
    Column raw(String name) {
        return column(name, Object.class, DriverValues.OBJECT);
    }

    private @Nullable TypeHandler<?> byDriverClass(int position, Class<?> wanted) {
        usedClasses = true;
        Class<?> given = position == 0 ? null : layout.javaClass(position);
        if (wanted != Object.class && (given == null || !wanted.isAssignableFrom(given))) {
            return null;
        }
        JdbcType jdbcType = jdbcType(position);
        if (given == Object.class && jdbcType == JdbcType.NUMERIC) {
            // SQLite reports this for a computed column that is null in the first row. Later rows may hold anything.
            return DriverValues.OBJECT;
        }
        TypeHandler<?> handler = given == null ? null : registered(given, jdbcType);
        if (handler == null) {
            handler = handlers.getTypeHandler(jdbcType);
        }
        return handler != null ? handler : DriverValues.OBJECT;
    }

    private Column column(String name, Type type, TypeHandler<?> handler) {
        int position = layout.find(name);
        boolean builtIn = handler instanceof DriverValues || BuiltInHandler.isBuiltIn(handler);
        return new Column(position, name, type, handler, position == 0 || !builtIn, layout.printable(name));
    }
}
