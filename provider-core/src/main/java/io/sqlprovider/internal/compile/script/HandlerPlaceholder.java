package io.sqlprovider.internal.compile.script;

import io.sqlprovider.dialect.ValueRules;
import io.sqlprovider.exception.TypeException;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.value.BuiltInHandler;
import io.sqlprovider.internal.base.value.PlainValues;
import io.sqlprovider.internal.read.definition.ParameterDefinition;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.JsonTypeHandler;
import io.sqlprovider.type.TypeHandler;
import io.sqlprovider.type.TypeHandlerRegistry;
import io.sqlprovider.type.UnknownTypeHandler;
import java.lang.reflect.Type;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds through a type handler, which is chosen once for each class of value. */
final class HandlerPlaceholder implements Placeholder {
    private static final int MAX_REMEMBERED = 8;

    private final ParameterDefinition definition;
    private final DeclaredType declared;
    private final boolean declaredFirst;
    private final PlaceholderHandlers handlers;
    private final @Nullable JdbcType jdbcType;
    // The handlers chosen so far, as an immutable linked list. A race at worst chooses a handler again.
    private @Nullable Choice choices;
    /**
     * The first class of value, such as {@code String}, that can be bound directly instead of through its built-in
     * handler.
     */
    private @Nullable Class<?> plainClass;

    /** With {@code declaredFirst} the declared type chooses the handler, and otherwise the class of the value does. */
    HandlerPlaceholder(
            ParameterDefinition definition,
            DeclaredType declared,
            boolean declaredFirst,
            PlaceholderHandlers handlers) {
        this.declaredFirst = declaredFirst;
        this.definition = definition;
        this.declared = declared;
        this.handlers = handlers;
        this.jdbcType = definition.jdbcType() == JdbcType.UNDEFINED ? null : definition.jdbcType();
    }

    @Override
    public ParameterDefinition definition() {
        return definition;
    }

    @Override
    public void bind(PreparedStatement statement, int index, @Nullable Object value) throws SQLException {
        if (value != null && value.getClass() == plainClass) {
            try {
                PlainValues.bind(statement, index, value, handlers.profiles());
            } catch (RuntimeException e) {
                throw failure(handlerFor(value.getClass()), value, e);
            }
        } else {
            bindByHandler(statement, index, value);
        }
    }

    private void bindByHandler(PreparedStatement statement, int index, @Nullable Object value) throws SQLException {
        TypeHandler<Object> handler = handlerFor(value == null ? null : value.getClass());
        JdbcType type = value == null && jdbcType == null ? handlers.nullType() : jdbcType;

        try {
            if (value == null && handler instanceof UnknownTypeHandler && !needsLookUp(type)) {
                // This is all that the handler would do, but it would have to look the database up each time.
                ValueRules rules = handlers.profiles().values(statement);
                int code = type == null ? Types.OTHER : type.TYPE_CODE;
                rules.bindNull(
                        statement,
                        index,
                        jdbcType == null && declared.type() instanceof Class<?> known
                                ? rules.typeOfNull(known, code)
                                : code);
            } else {
                handler.setParameter(statement, index, value, type);
            }
        } catch (TypeException e) {
            throw new TypeException(
                    "Could not bind " + this + ". " + e.getMessage(), e.getCause() != null ? e.getCause() : e);
        } catch (RuntimeException e) {
            throw failure(handler, value, e);
        }
    }

    /** Whether a null's SQL type is one that not every database has. */
    private static boolean needsLookUp(@Nullable JdbcType type) {
        return type != null
                && switch (type) {
                    case BLOB, CLOB, NCLOB, NCHAR, NVARCHAR, LONGNVARCHAR -> true;
                    default -> false;
                };
    }

    private TypeException failure(TypeHandler<?> handler, @Nullable Object value, RuntimeException cause) {
        String given = value == null ? "null" : "a " + value.getClass().getTypeName();
        return new TypeException(
                handler.getClass().getName() + " could not bind " + given + " to " + this + ".", cause);
    }

    @SuppressWarnings("unchecked") // a handler that does not fit the value fails in bind, which says so
    private TypeHandler<Object> handlerFor(@Nullable Class<?> valueClass) {
        Choice first = choices;
        int count = 0;
        for (Choice choice = first; choice != null; choice = choice.next, count++) {
            if (choice.valueClass == valueClass) {
                return choice.handler;
            }
        }
        TypeHandler<Object> handler = (TypeHandler<Object>) choose(valueClass);
        choices = new Choice(valueClass, handler, count < MAX_REMEMBERED ? first : null);
        if (handler instanceof BuiltInHandler builtIn && builtIn.plainClass() == valueClass && plainClass == null) {
            plainClass = valueClass;
        }
        return handler;
    }

    private TypeHandler<?> choose(@Nullable Class<?> valueClass) {
        Class<?> named = namedHandler();
        if (named != null) {
            return named(named, statedType(valueClass), valueClass);
        }
        if (valueClass == null) {
            return handlers.byDriver();
        }
        TypeHandlerRegistry registry = handlers.registry();
        TypeHandler<?> handler = null;
        if (declaredFirst && fits(Generics.raw(declared.type()), valueClass)) {
            handler = registry.getTypeHandler(declared.type(), jdbcType);
        }
        handler = handler != null ? handler : registry.getTypeHandler(valueClass, jdbcType);
        Type stated = handler != null ? null : statedType(valueClass);
        handler = stated == null ? handler : registry.getTypeHandler(stated, jdbcType);
        return handler != null ? handler : lastResort(valueClass);
    }

    private TypeHandler<?> lastResort(Class<?> valueClass) {
        TypeHandler<?> handler = handlers.registry().getTypeHandler(jdbcType);
        // The built-in handler of a JDBC type mostly takes one Java class, and the value is not of that class.
        if (handler != null && (jdbcType == JdbcType.ARRAY || !BuiltInHandler.isBuiltIn(handler))) {
            return handler;
        }
        if (jdbcType == JdbcType.OTHER || jdbcType == JdbcType.JAVA_OBJECT || isKnownToDrivers(valueClass)) {
            return handlers.byDriver();
        }
        boolean many = Collection.class.isAssignableFrom(valueClass);
        throw new TypeException("No type handler binds a " + valueClass.getTypeName() + " to " + this + ". "
                + (many ? "Write a <foreach> over it" : "Name one of its properties")
                + ", mark it @Json, or register a handler.");
    }

    private @Nullable Class<?> namedHandler() {
        Class<?> named = definition.typeHandler();
        if (named != null && named != UnknownTypeHandler.class) {
            return named;
        }
        return declared.json() ? JsonTypeHandler.class : null;
    }

    /**
     * Returns the {@code javaType}, or else the declared type. A type counts only if it is more specific than
     * {@code Object} or {@code Enum}, and the value is an instance of it.
     */
    private @Nullable Type statedType(@Nullable Class<?> valueClass) {
        Class<?> javaType = definition.javaType();
        if (javaType != null && Generics.raw(declared.type()) != javaType && fits(javaType, valueClass)) {
            return javaType;
        }
        return fits(Generics.raw(declared.type()), valueClass) ? declared.type() : null;
    }

    private static boolean fits(Class<?> type, @Nullable Class<?> valueClass) {
        return type != Object.class
                && type != Enum.class
                && (valueClass == null || Generics.boxed(type).isAssignableFrom(valueClass));
    }

    private TypeHandler<?> named(Class<?> handlerClass, @Nullable Type stated, @Nullable Class<?> valueClass) {
        Type type = stated != null ? stated : definition.javaType() != null ? definition.javaType() : valueClass;
        try {
            return Objects.requireNonNull(handlers.registry().getTypeHandler(type, jdbcType, handlerClass));
        } catch (TypeException e) {
            if (type == null) {
                // A generic handler cannot be made for a null of no known type, and a null needs none.
                return handlers.byDriver();
            }
            if (valueClass == null || type == valueClass) {
                throw e;
            }
            return named(handlerClass, valueClass, valueClass);
        }
    }

    private boolean isKnownToDrivers(Class<?> valueClass) {
        if (Collection.class.isAssignableFrom(valueClass)
                || Map.class.isAssignableFrom(valueClass)
                || valueClass == Optional.class) {
            return false;
        }
        for (Class<?> type = valueClass;
                type != null && type != Object.class && type != Record.class;
                type = type.getSuperclass()) {
            if (type.isArray() || handlers.isDriverType(type)) {
                return true;
            }
        }
        return Stream.of(
                        java.sql.Array.class,
                        java.sql.Blob.class,
                        java.sql.Clob.class,
                        java.sql.SQLData.class,
                        java.sql.Struct.class)
                .anyMatch(type -> type.isAssignableFrom(valueClass));
    }

    @Override
    public TypeHandler<?> outHandler(Type property) {
        TypeHandlerRegistry registry = handlers.registry();
        Type type = definition.javaType() != null ? definition.javaType() : property;
        TypeHandler<?> handler = registry.getTypeHandler(type, jdbcType, namedHandler());
        handler = handler != null ? handler : registry.getTypeHandler(jdbcType);
        return handler != null ? handler : handlers.byDriver();
    }

    @Override
    public String toString() {
        return definition.property().isEmpty() ? "an added parameter" : "#{" + definition.property() + "}";
    }

    private record Choice(
            @Nullable Class<?> valueClass,
            TypeHandler<Object> handler,
            @Nullable Choice next) {}
}
