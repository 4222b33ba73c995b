package io.sqlprovider.internal.read.definition;

import io.sqlprovider.entity.ColumnType;
import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.entity.KeySource;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.ExactNumbers;
import io.sqlprovider.type.EnumOrdinalTypeHandler;
import io.sqlprovider.type.EnumTypeHandler;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.UnknownTypeHandler;
import jakarta.persistence.Column;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One column of an entity. Thread-safe once its entity has been read. */
public final class ColumnModel implements EntityColumn {
    private final EntityField attribute;
    private final int index;
    private final Identifier name;
    private final boolean namedByAnnotation;
    /** The name where no database needs it quoted, as most are. */
    private final @Nullable String unquoted;

    private final IdentifierQuoter speller;
    private final Accessor getter;
    private final Class<?> javaType;
    private final boolean id;
    private final boolean insertable;
    private final boolean updatable;
    private final @Nullable JdbcType jdbcType;
    private final @Nullable Class<?> handler;
    // Set last, since a GenSql is handed the finished table.
    private @Nullable KeySource keySource;

    ColumnModel(EntityField attribute, int index, String name, IdentifierQuoter speller) {
        Column column = attribute.annotation(Column.class);
        ColumnType type = attribute.annotation(ColumnType.class);
        this.attribute = attribute;
        this.index = index;
        this.name = Identifier.parse(name);
        this.namedByAnnotation = (column != null && !column.name().isBlank())
                || (type != null && !type.column().isBlank());
        this.unquoted = this.name.quoting() == Identifier.Quoting.NONE ? this.name.bare() : null;
        this.speller = speller;
        this.getter = attribute.getter();
        this.javaType = getter.rawType();
        this.id = attribute.has(Id.class);
        this.insertable = column == null || column.insertable();
        this.updatable = column == null || column.updatable();
        this.jdbcType = type == null || type.jdbcType() == JdbcType.UNDEFINED ? null : type.jdbcType();
        this.handler = type != null && type.typeHandler() != UnknownTypeHandler.class
                ? type.typeHandler()
                : enumHandler(attribute);
        speller.add(this.name);
    }

    private static @Nullable Class<?> enumHandler(EntityField attribute) {
        Enumerated enumerated = attribute.annotation(Enumerated.class);
        if (enumerated == null) {
            return null;
        }
        if (!attribute.getter().rawType().isEnum()) {
            throw attribute.refusal(
                    "@Enumerated is on a " + attribute.getter().rawType().getName() + ", which is no enum. Remove it.");
        }
        return enumerated.value() == EnumType.STRING ? EnumTypeHandler.class : EnumOrdinalTypeHandler.class;
    }

    EntityField attribute() {
        return attribute;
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

    /** Whether {@code @Column} or {@code @ColumnType} gives its name, and not the naming style. */
    public boolean isNamedByAnnotation() {
        return namedByAnnotation;
    }

    /** The name by which a driver is asked for the column's generated value. */
    public String generatedKeyName() {
        return name.forDriver();
    }

    /** Whether an object is an entity of this table whose property can be set. */
    public boolean isWritableIn(Object object) {
        return attribute.setter() != null && attribute.entity().isInstance(object);
    }

    public Accessor getter() {
        return getter;
    }

    public @Nullable JdbcType jdbcType() {
        return jdbcType;
    }

    public @Nullable Class<?> handler() {
        return handler;
    }

    @Override
    public String getProperty() {
        return attribute.name();
    }

    @Override
    public String getColumn() {
        return unquoted != null ? unquoted : speller.spell(name);
    }

    @Override
    public Class<?> getJavaType() {
        return javaType;
    }

    @Override
    public boolean isId() {
        return id;
    }

    @Override
    public boolean isInsertable() {
        return insertable;
    }

    @Override
    public boolean isUpdatable() {
        return updatable;
    }

    @Override
    public @Nullable KeySource getKeySource() {
        return keySource;
    }

    @Override
    public String placeholder(String owner) {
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
        Accessor setter = attribute.setter();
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
        return attribute.origin().toString();
    }
}
