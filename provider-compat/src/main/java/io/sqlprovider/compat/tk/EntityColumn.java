package io.sqlprovider.compat.tk;

import io.sqlprovider.entity.ColumnType;
import io.sqlprovider.entity.GenId;
import io.sqlprovider.entity.KeySource;
import io.sqlprovider.entity.KeySql;
import io.sqlprovider.entity.Order;
import io.sqlprovider.entity.code.IdentityDialect;
import io.sqlprovider.entity.code.ORDER;
import io.sqlprovider.internal.read.definition.ColumnModel;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.TypeHandler;
import jakarta.persistence.GeneratedValue;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One column of an {@link EntityTable}, as a template sees it. Immutable. */
public final class EntityColumn {
    private final EntityTable table;
    private final ColumnModel model;
    private final String name;

    EntityColumn(EntityTable table, ColumnModel model, String name) {
        this.table = table;
        this.model = model;
        this.name = name;
    }

    boolean isVersion() {
        return model.equals(table.model().getVersionColumn());
    }

    boolean isLogicDelete() {
        return model.equals(table.model().getLogicDeleteColumn());
    }

    public EntityTable getTable() {
        return table;
    }

    public EntityField getEntityField() {
        return new EntityField(model);
    }

    public String getProperty() {
        return model.getProperty();
    }

    /** Returns the column's name as SQL. In a template, a reserved word is quoted. */
    public String getColumn() {
        return name;
    }

    public Class<?> getJavaType() {
        return model.getJavaType();
    }

    public @Nullable JdbcType getJdbcType() {
        return model.jdbcType();
    }

    /** Returns the type handler that an annotation names, or null. */
    @SuppressWarnings("unchecked") // a class that is no handler is refused when a statement is compiled
    public @Nullable Class<? extends TypeHandler<?>> getTypeHandler() {
        return (Class<? extends TypeHandler<?>>) model.handler();
    }

    public boolean isId() {
        return model.isId();
    }

    public boolean isInsertable() {
        return model.isInsertable();
    }

    public boolean isUpdatable() {
        return model.isUpdatable();
    }

    /** Returns whether {@code @ColumnType} marks a large value. */
    public boolean isBlob() {
        ColumnType type = model.field().annotation(ColumnType.class);
        return type != null && type.isBlob();
    }

    /** Returns whether the key comes from the driver or from a query. */
    public boolean isIdentity() {
        return model.getKeySource() instanceof KeySource.Identity || model.getKeySource() instanceof KeySource.Query;
    }

    /** Returns whether the key is a random UUID. */
    public boolean isUuid() {
        return model.getKeySource() instanceof KeySource.Generator && getGenIdClass() == null;
    }

    /** Returns the sequence that the key comes from, or null. */
    public @Nullable String getSequenceName() {
        return model.getKeySource() instanceof KeySource.Sequence sequence ? sequence.name() : null;
    }

    /** Returns the class that makes the key, or null. */
    @SuppressWarnings("unchecked") // an annotation cannot name a type argument
    public @Nullable Class<? extends GenId<?>> getGenIdClass() {
        KeySql keySql = model.field().annotation(KeySql.class);
        Class<?> type = keySql != null && model.getKeySource() instanceof KeySource.Generator ? keySql.genId() : null;
        return (Class<? extends GenId<?>>) type;
    }

    /** Returns {@code JDBC}, or the key query that the column's own annotation gives, or null. */
    public @Nullable String getGenerator() {
        KeySql keySql = model.field().annotation(KeySql.class);
        GeneratedValue generated = model.field().annotation(GeneratedValue.class);
        if (!isIdentity()) {
            return null;
        } else if (keySql == null) {
            return generated == null || generated.generator().isBlank()
                    ? null
                    : IdentityQueries.of(generated.generator().strip());
        } else if (keySql.useGeneratedKeys()) {
            return IdentityQueries.DRIVER;
        } else if (keySql.dialect() == IdentityDialect.NULL && model.getKeySource() instanceof KeySource.Query query) {
            return query.sql();
        }
        return keySql.dialect() == IdentityDialect.DEFAULT
                ? null
                : IdentityQueries.of(keySql.dialect().name());
    }

    /** Returns when the column's key query runs. */
    public ORDER getOrder() {
        KeySql keySql = model.field().annotation(KeySql.class);
        if (keySql == null || keySql.useGeneratedKeys()) {
            return ORDER.DEFAULT;
        }
        return keySql.dialect() == IdentityDialect.NULL ? keySql.order() : ORDER.AFTER;
    }

    /** Returns the direction in {@code @Order}, or null. */
    public @Nullable String getOrderBy() {
        Order order = model.field().annotation(Order.class);
        return order == null ? null : order.value();
    }

    /** Returns the priority in {@code @Order}, or 0. */
    public int getOrderPriority() {
        Order order = model.field().annotation(Order.class);
        return order == null ? 0 : order.priority();
    }

    /** Returns <code>column = #{property}</code>. */
    public String getColumnEqualsHolder() {
        return getColumnEqualsHolder(null);
    }

    /** Returns <code>column = #{entityName.property}</code>. */
    public String getColumnEqualsHolder(@Nullable String entityName) {
        return name + " = " + getColumnHolder(entityName);
    }

    /** Returns <code>#{property}</code>, with the column's JDBC type and type handler. */
    public String getColumnHolder() {
        return getColumnHolder(null);
    }

    /** Returns <code>#{entityName.property}</code>. */
    public String getColumnHolder(@Nullable String entityName) {
        return getColumnHolder(entityName, null);
    }

    /** The same as {@link #getColumnHolder(String)}: as on tk.mybatis, this overload ignores the suffix. */
    public String getColumnHolder(@Nullable String entityName, @Nullable String suffix) {
        return getColumnHolder(entityName, null, null);
    }

    /** Returns the placeholder, and a comma after it. */
    public String getColumnHolderWithComma(@Nullable String entityName, @Nullable String suffix) {
        return getColumnHolder(entityName, suffix, ",");
    }

    /** Returns the placeholder of the property's name with a suffix, such as {@code _cache}, and a separator after it. */
    public String getColumnHolder(@Nullable String entityName, @Nullable String suffix, @Nullable String separator) {
        return placeholder(path(entityName) + Objects.toString(suffix, "")) + Objects.toString(separator, "");
    }

    /** Returns the property as an expression. */
    String path(@Nullable String entityName) {
        return StringUtil.isEmpty(entityName) ? getProperty() : entityName + "." + getProperty();
    }

    /** Returns a placeholder that binds any value as this column's. */
    String placeholder(String path) {
        Class<?> handler = model.handler();
        Class<?> type = getJavaType();
        // A variable has no declared type, and an enum's handler is made for one class.
        return "#{" + path + (getJdbcType() == null ? "" : ", jdbcType=" + getJdbcType())
                + (handler == null ? "" : ", typeHandler=" + handler.getName())
                + (handler != null && type.isEnum() ? ", javaType=" + type.getName() : "") + "}";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EntityColumn that
                && table.getEntityClass() == that.table.getEntityClass()
                && getProperty().equals(that.getProperty());
    }

    @Override
    public int hashCode() {
        return getProperty().hashCode();
    }

    @Override
    public String toString() {
        return model.toString();
    }
}
