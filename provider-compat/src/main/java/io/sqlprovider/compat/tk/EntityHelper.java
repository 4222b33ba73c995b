package io.sqlprovider.compat.tk;

import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.compat.reflection.MetaObject;
import io.sqlprovider.entity.CrudSettings;
import io.sqlprovider.internal.call.session.Engine;
import io.sqlprovider.internal.read.definition.LatestCrudSettings;
import io.sqlprovider.internal.read.definition.StatementScope;
import io.sqlprovider.session.Configuration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * Describes entities. In a template, a provider or a plugin, the names are those of the statement's configuration. Anywhere
 * else they are those of the configuration that last read a mapper of the entity.
 */
public class EntityHelper {
    private static final ClassValue<Map<CrudSettings, EntityTable>> OUTSIDE_STATEMENTS = new ClassValue<>() {
        @Override
        protected Map<CrudSettings, EntityTable> computeValue(Class<?> entityClass) {
            return new ConcurrentHashMap<>();
        }
    };

    /** For a subclass that adds helpers of its own. */
    public EntityHelper() {}

    /** Returns an entity's table. */
    public static EntityTable getEntityTable(Class<?> entityClass) {
        StatementScope scope = StatementScope.current();
        if (scope != null) {
            return tableIn(scope, entityClass);
        }
        return OUTSIDE_STATEMENTS
                .get(entityClass)
                .computeIfAbsent(LatestCrudSettings.of(entityClass, Config.TK_DEFAULTS), settings -> {
                    Configuration configuration = new Configuration();
                    configuration.setCrud(settings);
                    return tableIn(
                            new StatementScope(
                                    Engine.of(configuration).snapshot().settings(), null),
                            entityClass);
                });
    }

    private static EntityTable tableIn(StatementScope scope, Class<?> entityClass) {
        return new EntityTable(
                scope.table(entityClass),
                scope.tableName(entityClass),
                column -> scope.columnName(entityClass, column));
    }

    /** Returns an entity's columns. */
    public static Set<EntityColumn> getColumns(Class<?> entityClass) {
        return getEntityTable(entityClass).getEntityClassColumns();
    }

    /** Returns the columns of an entity's key, which without {@code @Id} are all. */
    public static Set<EntityColumn> getPKColumns(Class<?> entityClass) {
        return getEntityTable(entityClass).getEntityClassPKColumns();
    }

    /** Returns what follows {@code ORDER BY} for the columns marked {@code @Order}, or "". */
    public static String getOrderByClause(Class<?> entityClass) {
        return getEntityTable(entityClass).getOrderByClause();
    }

    /** Returns a select list that names each column after its property. */
    public static String getSelectColumns(Class<?> entityClass) {
        return getEntityTable(entityClass).getBaseSelect();
    }

    /** Returns the columns' names, with commas between them. */
    public static String getAllColumns(Class<?> entityClass) {
        return getColumns(entityClass).stream().map(EntityColumn::getColumn).collect(Collectors.joining(","));
    }

    /** Returns the condition on an entity's key, without {@code WHERE}. */
    public static String getPrimaryKeyWhere(Class<?> entityClass) {
        return getPKColumns(entityClass).stream()
                .map(EntityColumn::getColumnEqualsHolder)
                .collect(Collectors.joining(" AND ", "", " "));
    }

    /** Names the columns that a statement with {@code useGeneratedKeys} writes back. */
    public static void setKeyProperties(Set<EntityColumn> pkColumns, MappedStatement ms) {
        if (!pkColumns.isEmpty()) {
            MetaObject fields = MetaObjectUtil.forObject(ms);
            fields.setValue(
                    "keyProperties",
                    pkColumns.stream().map(EntityColumn::getProperty).toArray(String[]::new));
            fields.setValue(
                    "keyColumns",
                    pkColumns.stream().map(EntityColumn::getColumn).toArray(String[]::new));
        }
    }
}
