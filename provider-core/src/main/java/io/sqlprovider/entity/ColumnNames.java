package io.sqlprovider.entity;

import io.sqlprovider.exception.BindingException;
import io.sqlprovider.internal.read.definition.EntityField;
import io.sqlprovider.internal.read.definition.LatestCrudSettings;
import io.sqlprovider.internal.read.definition.StatementScope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns of an entity's properties, for code that writes SQL and is handed no {@link EntityTable}. They follow the
 * statement's configuration in a template, a provider, a MyBatis plugin, and a script with <code>${}</code>. Outside a
 * statement they follow the configuration that last read a mapper of the entity, and every field counts as a column. So it
 * does under the default settings in a provider whose mapper is not generic and whose method takes neither an example nor an {@code Object}. Only a template
 * quotes reserved words.
 */
public final class ColumnNames {

    private final Class<?> entity;
    private final @Nullable StatementScope scope = StatementScope.current();

    private ColumnNames(Class<?> entity) {
        this.entity = entity;
    }

    /** Returns the names for the SQL that the thread is writing now. */
    public static ColumnNames of(Class<?> entity) {
        return new ColumnNames(entity);
    }

    /** Returns whether a statement's configuration is at hand, which also tells which fields are columns. */
    public boolean followConfiguration() {
        return scope != null;
    }

    /** Returns the properties that have a column. */
    public List<String> properties() {
        return scope == null
                ? EntityField.of(entity).stream().map(EntityField::name).toList()
                : scope.table(entity).getColumns().stream()
                        .map(EntityColumn::getProperty)
                        .toList();
    }

    /** Returns whether a property has a column. */
    public boolean has(String property) {
        return scope == null
                ? properties().contains(property)
                : scope.table(entity).findColumn(property) != null;
    }

    /** Returns a property's column. It throws for an unknown property, so a user's input cannot pass for a name. */
    public String column(String property) {
        if (scope != null) {
            return scope.columnName(entity, scope.table(entity).getColumn(property));
        }
        if (!has(property)) {
            throw new BindingException(entity.getName() + " has no property '" + property + "'.");
        }
        return LatestCrudSettings.of(entity, CrudSettings.defaults()).columnName(entity, property);
    }
}
