package io.sqlprovider.type;

import io.sqlprovider.exception.TypeException;
import io.sqlprovider.internal.base.reflect.ClassPath;
import io.sqlprovider.internal.base.value.JsonCodec;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the handler for a Java type and an SQL type, among the built-in ones and those registered. Thread-safe.
 *
 * <p>A handler class with a public constructor that takes a {@code Class} or a {@code Type} is <em>generic</em>: it is
 * instantiated for each type that is assignable to the one it was registered for. Any other handler serves the type that
 * it was registered for, and its subclasses. Wherever an SQL type may be null, {@link JdbcType#UNDEFINED} means the same.
 */
public final class TypeHandlerRegistry {
    private final ReentrantLock changing = new ReentrantLock();
    private final @Nullable Runnable onChange;
    private volatile HandlerLookup lookup = new HandlerLookup(this, Registrations.none());

    /** Creates a registry with the built-in handlers. */
    public TypeHandlerRegistry() {
        this.onChange = null;
    }

    /** Creates a registry with the built-in handlers that runs {@code onChange} after each change. */
    public TypeHandlerRegistry(Runnable onChange) {
        this.onChange = onChange;
    }

    /** Returns the handler class for enums that have no handler of their own. At first it is {@link EnumTypeHandler}. */
    public Class<?> getDefaultEnumTypeHandler() {
        return lookup.registered().enumHandler();
    }

    /** Sets the handler class for enums that have no handler of their own. */
    public void setDefaultEnumTypeHandler(Class<?> handlerClass) {
        HandlerClasses.check(handlerClass);
        change(registered -> registered.withEnumHandler(handlerClass));
    }

    /**
     * Sets the handler class for the enums that pass a test. It comes before the default one, and after an enum's own.
     */
    public void registerForEnums(Predicate<Class<?>> enums, Class<?> handlerClass) {
        HandlerClasses.check(handlerClass);
        change(registered -> registered.withChosenEnums(handlerClass, enums));
    }

    /**
     * Sets the {@code ObjectMapper}, of Jackson 2 or 3, behind {@link Json} and behind each {@link JsonTypeHandler} that
     * this registry creates.
     *
     * @throws TypeException if the object is not one
     */
    public void setJsonMapper(Object objectMapper) {
        JsonCodec.of(Object.class, objectMapper);
        change(registered -> registered.withJsonMapper(objectMapper));
    }

    /** Whether a Java type has a handler. {@code Object} and null have none. */
    public boolean hasTypeHandler(@Nullable Type javaType) {
        return hasTypeHandler(javaType, null);
    }

    /** Whether a Java type has a handler for an SQL type. */
    public boolean hasTypeHandler(@Nullable Type javaType, @Nullable JdbcType jdbcType) {
        return javaType != null && getTypeHandler(javaType, jdbcType) != null;
    }

    /** Whether a generic type has a handler. */
    public boolean hasTypeHandler(TypeReference<?> javaType) {
        return hasTypeHandler(javaType.getRawType());
    }

    /** Returns the handler of a Java type, or null. */
    public @Nullable TypeHandler<?> getTypeHandler(Type javaType) {
        return lookup.find(javaType, JdbcType.UNDEFINED);
    }

    /** Returns the handler of a generic type, or null. */
    @SuppressWarnings("unchecked")
    public <T> @Nullable TypeHandler<T> getTypeHandler(TypeReference<T> javaType) {
        return (TypeHandler<T>) getTypeHandler(javaType.getRawType());
    }

    /** Returns the handler for a column of an SQL type whose Java type is open, or null. */
    public @Nullable TypeHandler<?> getTypeHandler(@Nullable JdbcType jdbcType) {
        return jdbcType == null ? null : lookup.find(jdbcType);
    }

    /** Returns the handler of a Java type for an SQL type, or null. With no Java type, the SQL type alone decides. */
    public @Nullable TypeHandler<?> getTypeHandler(@Nullable Type javaType, @Nullable JdbcType jdbcType) {
        return javaType == null ? getTypeHandler(jdbcType) : lookup.find(javaType, orAny(jdbcType));
    }

    /**
     * Returns a handler of a given class: the registered instance, or else one that is created and kept. If the class is
     * null or {@link UnknownTypeHandler}, the types alone decide, and the result may be null.
     *
     * @throws TypeException if the class is no handler or cannot be instantiated
     */
    public @Nullable TypeHandler<?> getTypeHandler(
            @Nullable Type javaType, @Nullable JdbcType jdbcType, @Nullable Class<?> handlerClass) {
        if (handlerClass == null || handlerClass == UnknownTypeHandler.class) {
            return getTypeHandler(javaType, jdbcType);
        }
        return lookup.named(handlerClass, javaType, orAny(jdbcType));
    }

    /** Returns the registered instance of a handler class, or null. */
    public @Nullable TypeHandler<?> getMappingTypeHandler(Class<?> handlerClass) {
        return lookup.registered().byClass().get(handlerClass);
    }

    /** Returns the latest registered instance of each handler class. Built-in and generic handlers are not listed. */
    public Collection<TypeHandler<?>> getTypeHandlers() {
        return List.copyOf(lookup.registered().byClass().values());
    }

    /**
     * Creates a handler without registering it.
     *
     * @throws TypeException if the class is no handler or cannot be instantiated
     */
    @SuppressWarnings("unchecked")
    public <T> TypeHandler<T> getInstance(@Nullable Type javaType, Class<?> handlerClass) {
        return (TypeHandler<T>) lookup.create(handlerClass, javaType);
    }

    /**
     * Registers a handler for the Java types of its {@link MappedTypes}, or else for its type argument. If its class leaves
     * that argument open, the handler is used only where a mapper names it.
     */
    public <T> void register(TypeHandler<T> handler) {
        if (HandlerClasses.leavesTypeOpen(handler.getClass())) {
            change(registered -> registered.withInstance(handler));
        } else {
            HandlerClasses.javaTypes(handler.getClass())
                    .forEach(javaType -> add(javaType, HandlerClasses.jdbcTypes(handler.getClass()), handler));
        }
    }

    /** Registers a handler for a Java type, and for the SQL types of its {@link MappedJdbcTypes} or else for all. */
    public void register(Class<?> javaType, TypeHandler<?> handler) {
        add(javaType, HandlerClasses.jdbcTypes(handler.getClass()), handler);
    }

    /** Registers a handler for a generic type, and for the SQL types of its {@link MappedJdbcTypes} or else for all. */
    public <T> void register(TypeReference<T> javaType, TypeHandler<? extends T> handler) {
        add(javaType.getRawType(), HandlerClasses.jdbcTypes(handler.getClass()), handler);
    }

    /** Registers a handler for a Java type and an SQL type, or, given null, for all SQL types. */
    public void register(Type javaType, @Nullable JdbcType jdbcType, TypeHandler<?> handler) {
        add(javaType, List.of(orAny(jdbcType)), handler);
    }

    /** Registers a handler for the columns of an SQL type whose Java type is open. */
    public void register(JdbcType jdbcType, TypeHandler<?> handler) {
        change(registered -> registered.withJdbcType(jdbcType, handler));
    }

    /** Registers a handler class for the Java types of its {@link MappedTypes}, or else for its type argument. */
    public void register(Class<?> handlerClass) {
        HandlerClasses.check(handlerClass);
        if (handlerClass == JsonTypeHandler.class) {
            throw new TypeException(
                    "JsonTypeHandler must be registered for a Java type, or it would claim every class.");
        }
        if (HandlerClasses.isGeneric(handlerClass)) {
            HandlerClasses.javaTypes(handlerClass).forEach(javaType -> register(javaType, handlerClass));
        } else {
            register(getInstance(null, handlerClass));
        }
    }

    /** Registers a handler class for a Java type, and for the SQL types of its {@link MappedJdbcTypes} or else for all. */
    public void register(Type javaType, Class<?> handlerClass) {
        add(javaType, HandlerClasses.jdbcTypes(handlerClass), handlerClass);
    }

    /** Registers a handler class for a Java type and an SQL type, or, given null, for all SQL types. */
    public void register(Type javaType, @Nullable JdbcType jdbcType, Class<?> handlerClass) {
        add(javaType, List.of(orAny(jdbcType)), handlerClass);
    }

    /** Registers a handler class for a Java type, both given by their full names. */
    public void register(String javaTypeName, String handlerClassName) throws ClassNotFoundException {
        register(load(javaTypeName), load(handlerClassName));
    }

    /** Registers each concrete handler class of a package and its subpackages. */
    public void register(String packageName) {
        for (Class<?> type : ClassPath.classesIn(packageName)) {
            if (TypeHandler.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers())) {
                register(type);
            }
        }
    }

    private void add(Type javaType, List<JdbcType> jdbcTypes, Class<?> handlerClass) {
        HandlerClasses.check(handlerClass);
        if (HandlerClasses.isGeneric(handlerClass)) {
            jdbcTypes.forEach(
                    jdbcType -> change(registered -> registered.withGeneric(javaType, jdbcType, handlerClass)));
        } else {
            add(javaType, jdbcTypes, getInstance(javaType, handlerClass));
        }
    }

    private void add(Type javaType, List<JdbcType> jdbcTypes, TypeHandler<?> handler) {
        jdbcTypes.forEach(jdbcType -> change(registered -> registered.withFixed(javaType, jdbcType, handler)));
    }

    private void change(UnaryOperator<Registrations> change) {
        changing.lock();
        try {
            lookup = new HandlerLookup(this, change.apply(lookup.registered()));
        } finally {
            changing.unlock();
        }
        if (onChange != null) {
            onChange.run();
        }
    }

    private static JdbcType orAny(@Nullable JdbcType jdbcType) {
        return jdbcType == null ? JdbcType.UNDEFINED : jdbcType;
    }

    private static Class<?> load(String name) throws ClassNotFoundException {
        Class<?> type = BuiltIns.named(name);
        type = type != null ? type : ClassPath.find(name);
        if (type == null) {
            throw new ClassNotFoundException(name);
        }
        return type;
    }
}
