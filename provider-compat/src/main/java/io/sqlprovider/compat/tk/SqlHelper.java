package io.sqlprovider.compat.tk;

import static io.sqlprovider.compat.tk.ScriptElements.bind;
import static io.sqlprovider.compat.tk.ScriptElements.check;
import static io.sqlprovider.compat.tk.ScriptElements.choose;
import static io.sqlprovider.compat.tk.ScriptElements.exampleWhere;
import static io.sqlprovider.compat.tk.ScriptElements.function;
import static io.sqlprovider.compat.tk.ScriptElements.when;

import io.sqlprovider.compat.internal.tk.ScriptFunctions;
import io.sqlprovider.entity.IDynamicTableName;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Pieces of dynamic SQL for a {@link MapperTemplate} to join. An {@code entityName} or {@code parameterName} is the name of
 * the entity in the statement, or null where it is the parameter object. With {@code empty} or {@code notEmpty}, a text
 * property's "" counts as null.
 */
public class SqlHelper {
    private static final String PARAMETER = "_parameter";

    /** For a subclass that adds helpers of its own. */
    public SqlHelper() {}

    /** Returns the table that the parameter object asks for, or else {@code tableName}. */
    public static String getDynamicTableName(Class<?> entityClass, String tableName) {
        return getDynamicTableName(entityClass, tableName, null);
    }

    /** Returns the table that an argument asks for, or else {@code tableName}. A call that asks for anything but a name fails. */
    public static String getDynamicTableName(Class<?> entityClass, String tableName, @Nullable String parameterName) {
        if (!IDynamicTableName.class.isAssignableFrom(entityClass)) {
            return tableName;
        }
        String source = parameterName == null || parameterName.isEmpty() ? PARAMETER : parameterName;
        return choose(
                ScriptFunctions.call("asksForTable", source),
                "${" + ScriptFunctions.call("tableName", source) + "}",
                tableName);
    }

    /** Returns a {@code <bind>} that copies the property to <code><i>property</i>_cache</code>. */
    public static String getBindCache(EntityColumn column) {
        return bind(column.getProperty() + "_cache", column.getProperty());
    }

    /** Returns a {@code <bind>} that sets <code><i>property</i>_bind</code> to an expression, which quotes text with {@code "}. */
    public static String getBindValue(EntityColumn column, String value) {
        return "<bind name=\"" + column.getProperty() + "_bind\" value='" + value + "'/>";
    }

    /** Returns SQL that is written if the copy from {@link #getBindCache} has a value. */
    public static String getIfCacheNotNull(EntityColumn column, String contents) {
        return when(column.getProperty() + "_cache != null", contents);
    }

    /** Returns SQL that is written if the copy from {@link #getBindCache} is null. */
    public static String getIfCacheIsNull(EntityColumn column, String contents) {
        return when(column.getProperty() + "_cache == null", contents);
    }

    /** Returns SQL that is written if the property has a value. */
    public static String getIfNotNull(EntityColumn column, String contents, boolean empty) {
        return getIfNotNull(null, column, contents, empty);
    }

    /** Returns SQL that is written if the property has a value. */
    public static String getIfNotNull(
            @Nullable String entityName, EntityColumn column, String contents, boolean empty) {
        String path = column.path(entityName);
        return when(path + " != null" + (empty && isText(column) ? " and " + path + " != ''" : ""), contents);
    }

    /** Returns SQL that is written if the property is null. */
    public static String getIfIsNull(EntityColumn column, String contents, boolean empty) {
        return getIfIsNull(null, column, contents, empty);
    }

    /** Returns SQL that is written if the property is null. */
    public static String getIfIsNull(@Nullable String entityName, EntityColumn column, String contents, boolean empty) {
        String path = column.path(entityName);
        return when(path + " == null" + (empty && isText(column) ? " or " + path + " == ''" : ""), contents);
    }

    /** Returns the columns' names, with commas between them. */
    public static String getAllColumns(Class<?> entityClass) {
        return EntityHelper.getAllColumns(entityClass);
    }

    /** Returns {@code SELECT} and all columns. */
    public static String selectAllColumns(Class<?> entityClass) {
        return "SELECT " + getAllColumns(entityClass) + " ";
    }

    /** Returns {@code SELECT} and a count of rows. */
    public static String selectCount(Class<?> entityClass) {
        return "SELECT " + count(entityClass) + " ";
    }

    /** Returns {@code SELECT} and 1 or 0 for whether there is a row. */
    public static String selectCountExists(Class<?> entityClass) {
        return "SELECT CASE WHEN " + count(entityClass) + " > 0 THEN 1 ELSE 0 END AS result ";
    }

    private static String count(Class<?> entityClass) {
        Set<EntityColumn> key = EntityHelper.getPKColumns(entityClass);
        return "COUNT(" + (key.size() == 1 ? key.iterator().next().getColumn() : "*") + ")";
    }

    /** Returns {@code FROM} and the table of this call. */
    public static String fromTable(Class<?> entityClass, String defaultTableName) {
        return " FROM " + getDynamicTableName(entityClass, defaultTableName) + " ";
    }

    /** Returns {@code UPDATE} and the table of this call. */
    public static String updateTable(Class<?> entityClass, String defaultTableName) {
        return updateTable(entityClass, defaultTableName, null);
    }

    /** Returns {@code UPDATE} and the table that an argument asks for. */
    public static String updateTable(Class<?> entityClass, String defaultTableName, @Nullable String entityName) {
        return "UPDATE " + getDynamicTableName(entityClass, defaultTableName, entityName) + " ";
    }

    /** Returns {@code DELETE FROM} and the table of this call. */
    public static String deleteFromTable(Class<?> entityClass, String defaultTableName) {
        return "DELETE" + fromTable(entityClass, defaultTableName);
    }

    /** Returns {@code INSERT INTO} and the table of this call. */
    public static String insertIntoTable(Class<?> entityClass, String defaultTableName) {
        return insertIntoTable(entityClass, defaultTableName, null);
    }

    /** Returns {@code INSERT INTO} and the table that an argument asks for. */
    public static String insertIntoTable(
            Class<?> entityClass, String defaultTableName, @Nullable String parameterName) {
        return "INSERT INTO " + getDynamicTableName(entityClass, defaultTableName, parameterName) + " ";
    }

    /** Returns an insert's columns in parentheses. With {@code notNull}, those of null properties are left out. */
    public static String insertColumns(Class<?> entityClass, boolean skipId, boolean notNull, boolean notEmpty) {
        return insertList(
                "(",
                entityClass,
                skipId,
                column -> optional(null, column, column.getColumn() + ",", notNull, notEmpty));
    }

    /** Returns the {@code VALUES} that go with {@link #insertColumns}. */
    public static String insertValuesColumns(Class<?> entityClass, boolean skipId, boolean notNull, boolean notEmpty) {
        return insertList(
                "VALUES (",
                entityClass,
                skipId,
                column -> optional(null, column, column.getColumnHolder() + ",", notNull, notEmpty));
    }

    private static String insertList(
            String opening, Class<?> entityClass, boolean skipId, Function<EntityColumn, String> item) {
        String items = each(
                entityClass, column -> column.isInsertable() && !(skipId && column.isId()) ? item.apply(column) : "");
        return "<trim prefix=\"" + opening + "\" suffix=\")\" suffixOverrides=\",\">" + items + "</trim>";
    }

    /** Returns a {@code <set>} of all but the key. It advances the version, and marks the row as live. */
    public static String updateSetColumns(
            Class<?> entityClass, @Nullable String entityName, boolean notNull, boolean notEmpty) {
        return set(entityClass, column -> {
            if (!column.isVersion()) {
                return column.isId() ? "" : assignment(entityName, column, notNull, notEmpty);
            }
            String next = column.getProperty() + "Version";
            return bind(next, ScriptFunctions.call("nextVersion", column.path(entityName))) + column.getColumn() + " = "
                    + column.placeholder(next) + ",";
        });
    }

    /** Like {@link #updateSetColumns}, but leaves the version alone, and sets the key to itself. */
    public static String updateSetColumnsIgnoreVersion(
            Class<?> entityClass, @Nullable String entityName, boolean notNull, boolean notEmpty) {
        return set(entityClass, column -> {
            if (column.isId()) {
                return column.getColumn() + " = " + column.getColumn() + ",";
            }
            return column.isVersion() ? "" : assignment(entityName, column, notNull, notEmpty);
        });
    }

    private static String set(Class<?> entityClass, Function<EntityColumn, String> assignment) {
        return "<set>" + each(entityClass, column -> column.isUpdatable() ? assignment.apply(column) : "") + "</set>";
    }

    private static String assignment(
            @Nullable String entityName, EntityColumn column, boolean notNull, boolean notEmpty) {
        return column.isLogicDelete()
                ? logicDeleteColumnEqualsValue(column, false) + ","
                : optional(entityName, column, column.getColumnEqualsHolder(entityName) + ",", notNull, notEmpty);
    }

    /** Returns a check that fails the call if all of these properties are null. */
    public static String notAllNullParameterCheck(String parameterName, Set<EntityColumn> columnSet) {
        String properties = columnSet.stream().map(EntityColumn::getProperty).collect(Collectors.joining(","));
        return check("notAllNullParameterCheck", parameterName + ", '" + properties + ",'");
    }

    /** Returns a check that fails the call if an example has no condition. */
    public static String exampleHasAtLeastOneCriteriaCheck(String parameterName) {
        return check("exampleHasAtLeastOneCriteriaCheck", parameterName);
    }

    /** Returns a check that fails the call if the example is of another entity. */
    public static String exampleCheck(Class<?> entityClass) {
        return check("checkExampleEntityClass", PARAMETER + ", '" + entityClass.getName() + "'");
    }

    /** Returns a {@code <where>} for the live row with the key. */
    public static String wherePKColumns(Class<?> entityClass) {
        return wherePKColumns(entityClass, false);
    }

    /** Returns a {@code <where>} for the live row with the key, and perhaps with the version. */
    public static String wherePKColumns(Class<?> entityClass, boolean useVersion) {
        return wherePKColumns(entityClass, null, useVersion);
    }

    /** Returns a {@code <where>} for the live row with the key, and perhaps with the version. */
    public static String wherePKColumns(Class<?> entityClass, @Nullable String entityName, boolean useVersion) {
        String key = EntityHelper.getPKColumns(entityClass).stream()
                .map(column -> " AND " + column.getColumnEqualsHolder(entityName))
                .collect(Collectors.joining());
        return where(entityClass, key, entityName, useVersion);
    }

    /** Returns a {@code <where>} for the live rows that match each property that has a value. */
    public static String whereAllIfColumns(Class<?> entityClass, boolean empty) {
        return whereAllIfColumns(entityClass, empty, false);
    }

    /** Like {@link #whereAllIfColumns(Class, boolean)}, but the version may be required to match even if it is null. */
    public static String whereAllIfColumns(Class<?> entityClass, boolean empty, boolean useVersion) {
        String given = each(
                entityClass,
                column -> column.isLogicDelete() || (useVersion && column.isVersion())
                        ? ""
                        : getIfNotNull(column, " AND " + column.getColumnEqualsHolder(), empty));
        return where(entityClass, given, null, useVersion);
    }

    private static String where(
            Class<?> entityClass, String conditions, @Nullable String entityName, boolean useVersion) {
        return "<where>" + conditions + (useVersion ? whereVersion(entityClass, entityName) : "")
                + whereLogicDelete(entityClass, false) + "</where>";
    }

    /** Returns {@code AND} and the condition on the version, or "". */
    public static String whereVersion(Class<?> entityClass) {
        return whereVersion(entityClass, null);
    }

    /** Returns {@code AND} and the condition on the version, or "". */
    public static String whereVersion(Class<?> entityClass, @Nullable String entityName) {
        return each(
                entityClass, column -> column.isVersion() ? " AND " + column.getColumnEqualsHolder(entityName) : "");
    }

    /** Returns {@code AND} and the condition of deleted or of live rows, or "". */
    public static String whereLogicDelete(Class<?> entityClass, boolean isDeleted) {
        if (!hasLogicDeleteColumn(entityClass)) {
            return "";
        }
        return " AND " + (isDeleted ? logicDeleteColumnEqualsValue(entityClass, true) : liveCondition(entityClass));
    }

    static String liveCondition(Class<?> entityClass) {
        return EntityHelper.getEntityTable(entityClass).model().getLiveCondition();
    }

    /** Returns {@code column = value} for deleted or for live rows, or "". */
    public static String logicDeleteColumnEqualsValue(Class<?> entityClass, boolean isDeleted) {
        return each(entityClass, column -> logicDeleteColumnEqualsValue(column, isDeleted));
    }

    /** Returns {@code column = value} for deleted or for live rows, or "" for any other column. */
    public static String logicDeleteColumnEqualsValue(EntityColumn column, boolean isDeleted) {
        return column.isLogicDelete()
                ? column.getColumn() + " = " + column.getTable().model().logicDeleteValue(isDeleted)
                : "";
    }

    /** Returns the number that the {@code @LogicDelete} column holds for a deleted or a live row, or null for NULL. */
    public static @Nullable Integer getLogicDeletedValue(EntityColumn column, boolean isDeleted) {
        if (!column.isLogicDelete()) {
            throw new MapperException("'" + column.getProperty() + "' is not marked @LogicDelete.");
        }
        String literal = column.getTable().model().logicDeleteValue(isDeleted).replace("'", "");
        return switch (literal.toUpperCase(Locale.ROOT)) {
            case "NULL" -> null;
            case "TRUE" -> 1;
            case "FALSE" -> 0;
            default -> Integer.valueOf(literal);
        };
    }

    /** Returns whether the entity has a {@code @LogicDelete} column. */
    public static boolean hasLogicDeleteColumn(Class<?> entityClass) {
        return getLogicDeleteColumn(entityClass) != null;
    }

    /** Returns the {@code @LogicDelete} column, or null. */
    public static @Nullable EntityColumn getLogicDeleteColumn(Class<?> entityClass) {
        return EntityHelper.getColumns(entityClass).stream()
                .filter(EntityColumn::isLogicDelete)
                .findFirst()
                .orElse(null);
    }

    /** Returns the {@code ORDER BY} of the columns marked {@code @Order}, or "". */
    public static String orderByDefault(Class<?> entityClass) {
        String order = EntityHelper.getOrderByClause(entityClass);
        return order.isEmpty() ? "" : " ORDER BY " + order;
    }

    /** Returns the columns that the example chooses, or else all. */
    public static String exampleSelectColumns(Class<?> entityClass) {
        String chosen =
                "<foreach collection=\"_parameter.selectColumns\" item=\"chosen\" separator=\",\">${chosen}</foreach>";
        return choose(function("hasSelectColumns", PARAMETER), chosen, getAllColumns(entityClass));
    }

    /** Returns the count that the example asks for. */
    public static String exampleCountColumn(Class<?> entityClass) {
        String ofColumn = "COUNT(" + when("_parameter.distinct", "DISTINCT") + "${_parameter.countColumn})";
        return choose(function("hasCountColumn", PARAMETER), ofColumn, "COUNT(*)");
    }

    /** Returns the example's {@code ORDER BY}, or else the entity's. */
    public static String exampleOrderBy(Class<?> entityClass) {
        return exampleOrderBy(PARAMETER, entityClass);
    }

    /** Returns the {@code ORDER BY} of the example with this name, or else the entity's. */
    public static String exampleOrderBy(String entityName, Class<?> entityClass) {
        String clause = entityName + ".orderByClause";
        return choose(
                entityName + " != null and " + clause + " != null",
                "ORDER BY ${" + clause + "}",
                orderByDefault(entityClass));
    }

    /** Returns {@code FOR UPDATE} where the example asks for it. */
    public static String exampleForUpdate() {
        return when(function("hasForUpdate", PARAMETER), "FOR UPDATE");
    }

    /** Returns the {@code WHERE} of the example that is the parameter object. A write refuses what {@code CrudMapper} refuses. */
    public static String exampleWhereClause() {
        return exampleWhere(PARAMETER);
    }

    /** Like {@link #exampleWhereClause}, for the argument named {@code example}. */
    public static String updateByExampleWhereClause() {
        return exampleWhere("example");
    }

    private static String each(Class<?> entityClass, Function<EntityColumn, String> sql) {
        return EntityHelper.getColumns(entityClass).stream().map(sql).collect(Collectors.joining());
    }

    private static String optional(
            @Nullable String entityName, EntityColumn column, String sql, boolean notNull, boolean notEmpty) {
        return notNull ? getIfNotNull(entityName, column, sql, notEmpty) : sql;
    }

    private static boolean isText(EntityColumn column) {
        return column.getJavaType() == String.class;
    }
}
