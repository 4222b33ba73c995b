package io.sqlprovider.compat.tk;

import io.sqlprovider.compat.internal.tk.TemplateContext;
import io.sqlprovider.compat.mapping.ResultMap;
import io.sqlprovider.internal.read.definition.ColumnModel;
import io.sqlprovider.session.Configuration;
import jakarta.persistence.Table;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table of an entity, as a template sees it. Immutable: each collection that it gives is a copy. */
public final class EntityTable {
    private final io.sqlprovider.entity.EntityTable model;
    private final String qualifiedName;
    private final Function<io.sqlprovider.entity.EntityColumn, String> columnNames;
    private final @Nullable Table declared;

    EntityTable(
            io.sqlprovider.entity.EntityTable model,
            String qualifiedName,
            Function<io.sqlprovider.entity.EntityColumn, String> columnNames) {
        this.model = model;
        this.qualifiedName = qualifiedName;
        this.columnNames = columnNames;
        this.declared = model.getEntityClass().getAnnotation(Table.class);
    }

    io.sqlprovider.entity.EntityTable model() {
        return model;
    }

    String qualifiedName() {
        return qualifiedName;
    }

    EntityColumn column(io.sqlprovider.entity.EntityColumn column) {
        return new EntityColumn(this, (ColumnModel) column, columnNames.apply(column));
    }

    private Stream<EntityColumn> columns() {
        return model.getColumns().stream().map(this::column);
    }

    public Class<?> getEntityClass() {
        return model.getEntityClass();
    }

    /** Returns the table's name, without the schema or catalog that is given apart from it. */
    public String getName() {
        boolean hasOwnDots =
                declared != null && declared.name().contains(".") && getPrefix().isEmpty();
        return hasOwnDots ? qualifiedName : qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1);
    }

    /** Returns the catalog in {@code @Table}, or null without that annotation. */
    public @Nullable String getCatalog() {
        return declared == null ? null : declared.catalog();
    }

    /** Returns the schema in {@code @Table}, or null without that annotation. */
    public @Nullable String getSchema() {
        return declared == null ? null : declared.schema();
    }

    /** Returns the catalog in {@code @Table}, or else its schema, or else "". */
    public String getPrefix() {
        if (declared == null) {
            return "";
        }
        return declared.catalog().isEmpty() ? declared.schema() : declared.catalog();
    }

    /** Returns the columns in the order of their fields, inherited ones first. */
    @SuppressWarnings("NonApiType") // the type that templates are written against
    public LinkedHashSet<EntityColumn> getEntityClassColumns() {
        return columns().collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Returns the columns of the key, which without {@code @Id} are all. */
    @SuppressWarnings("NonApiType") // the type that templates are written against
    public LinkedHashSet<EntityColumn> getEntityClassPKColumns() {
        return columns()
                .filter(column -> column.isId() || model.getKeyColumns().isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Returns the columns by the names of their properties. */
    public Map<String, EntityColumn> getPropertyMap() {
        Map<String, EntityColumn> byProperty = new LinkedHashMap<>();
        columns().forEach(column -> byProperty.put(column.getProperty(), column));
        return byProperty;
    }

    /** Returns the columns that are marked to take their key from the driver. */
    public String[] getKeyColumns() {
        return keysFromDriver().map(EntityColumn::getColumn).toArray(String[]::new);
    }

    /** Returns the properties of {@link #getKeyColumns()}. */
    public String[] getKeyProperties() {
        return keysFromDriver().map(EntityColumn::getProperty).toArray(String[]::new);
    }

    private Stream<EntityColumn> keysFromDriver() {
        return columns().filter(column -> IdentityQueries.DRIVER.equals(column.getGenerator()));
    }

    /** Returns a select list that names each column after its property. */
    public String getBaseSelect() {
        return columns()
                .map(column -> column.getColumn().equalsIgnoreCase(column.getProperty())
                        ? column.getColumn()
                        : column.getColumn() + " AS " + column.getProperty())
                .collect(Collectors.joining(","));
    }

    /** Returns what follows {@code ORDER BY} for the columns marked {@code @Order}, or "". */
    public String getOrderByClause() {
        return columns()
                .filter(column -> column.getOrderBy() != null)
                .sorted(Comparator.comparingInt(EntityColumn::getOrderPriority))
                .map(column -> column.getColumn() + " " + column.getOrderBy())
                .collect(Collectors.joining(","));
    }

    /** Returns the result map that makes a template's statement read rows by this table's columns. It lists no mappings. */
    public ResultMap getResultMap(Configuration configuration) {
        return new ResultMap.Builder(configuration, TemplateContext.ENTITY_RESULT_MAP, getEntityClass(), List.of())
                .build();
    }
}
