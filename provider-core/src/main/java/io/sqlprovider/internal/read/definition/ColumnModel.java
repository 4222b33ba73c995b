package io.sqlprovider.internal.read.definition;

import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.entity.KeySource;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.ExactNumbers;
import io.sqlprovider.type.JdbcType;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One column of an entity. Thread-safe once its entity has been read. */
public final class ColumnModel implements EntityColumn {
    private final EntityDescription.Column described;
    private final int index;
    private final Identifier name;
    /** The name, if no database needs it quoted. That spares most columns the quoter. */
    private final @Nullable String unquoted;

    private final IdentifierQuoter quoter;
    private final Accessor getter;
    private final Class<?> javaType;
    // Set last, since a GenSql is handed the finished table.
    private @Nullable KeySource keySource;

    ColumnModel(EntityDescription.Column described, int index, IdentifierQuoter quoter) {
        this.described = described;
        this.index = index;
        this.name = Identifier.parse(described.name());
        this.unquoted = quoter.isBare(name) ? name.bare() : null;
        this.quoter = quoter;
        this.getter = described.field().getter();
        this.javaType = getter.rawType();
        quoter.add(name);
    }

    public EntityField field() {
        return described.field();
    }

    void setKeySource(@Nullable KeySource source) {
        keySource = source;
    }

    /** The position among its table's columns. */
    public int index() {
        return index;
    }

    /** The name by which a result set knows the column. */
    public String label() {
        return name.bare();
    }

    /** Whether an annotation gives its name, and not the naming style. */
    public boolean isNamedByAnnotation() {
        return described.namedByAnnotation();
    }

    /** The name by which a driver is asked for the column's generated value. */
    public String generatedKeyName() {
        return name.forDriver();
    }

    /** Whether an object is an entity of this table whose property can be set. */
    public boolean isWritableIn(Object object) {
        return field().setter() != null && field().entity().isInstance(object);
    }

    public Accessor getter() {
        return getter;
    }

    public @Nullable JdbcType jdbcType() {
        return described.jdbcType();
    }

    public @Nullable Class<?> handler() {
        return described.handler();
    }

    @Override
    public String getProperty() {
        return field().name();
    }

    @Override
    public String getColumn() {
        return unquoted != null ? unquoted : quoter.spell(name);
    }

    @Override
    public Class<?> getJavaType() {
        return javaType;
    }

    @Override
    public boolean isId() {
        return described.id();
    }

    @Override
    public boolean isInsertable() {
        return described.insertable();
    }

    @Override
    public boolean isUpdatable() {
        return described.updatable();
    }

    @Override
    public @Nullable KeySource getKeySource() {
        return keySource;
    }

    @Override
    public String placeholder(String owner) {
        JdbcType jdbcType = jdbcType();
        Class<?> handler = handler();
        return "#{" + (owner.isEmpty() ? "" : owner + ".") + getProperty()
                + (jdbcType == null ? "" : ",jdbcType=" + jdbcType)
                + (handler == null ? "" : ",typeHandler=" + handler.getName()) + "}";
    }

    @Override
    public @Nullable Object get(Object entity) {
        return getter.get(entity);
    }

    @Override
    public Object with(Object entity, @Nullable Object value) {
        Object fitted = ExactNumbers.fit(value, javaType);
        Accessor setter = field().setter();
        if (setter == null || entity instanceof Record) {
            return copy(entity, fitted);
        }
        setter.set(entity, fitted);
        return entity;
    }

    private Object copy(Object record, @Nullable Object value) {
        BeanType type = BeanType.of(record.getClass());
        try {
            RecordComponent[] components =
                    Objects.requireNonNull(record.getClass().getRecordComponents());
            Class<?>[] types = new Class<?>[components.length];
            @Nullable Object[] values = new Object[components.length];
            for (int i = 0; i < components.length; i++) {
                String component = components[i].getName();
                types[i] = components[i].getType();
                values[i] = component.equals(getProperty())
                        ? value
                        : Objects.requireNonNull(type.getter(component)).get(record);
            }
            Constructor<?> canonical = record.getClass().getDeclaredConstructor(types);
            canonical.trySetAccessible();
            return canonical.newInstance(values);
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new ExecutorException(
                    "Could not copy a " + record.getClass().getName() + " with a new '" + getProperty() + "'.", e);
        }
    }

    @Override
    public String toString() {
        return field().origin().toString();
    }
}
