package io.sqlprovider.internal.call.jdbc;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.dialect.KeyRules;
import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.PropertyPath;
import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.read.definition.ColumnModel;
import io.sqlprovider.internal.read.definition.TemplateHooks;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.sql.SqlCommandType;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.TypeHandler;
import java.lang.reflect.Type;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the keys of new rows back into the arguments that the rows came from. */
public final class GeneratedKeys {
    private GeneratedKeys() {}

    /** Returns why a call's keys could not be written back, or null where they can. It sends and changes nothing. */
    public static @Nullable PersistenceException findUnwritable(StatementPlan plan, @Nullable Object parameter) {
        if (parameter == null || plan.keyPaths().isEmpty() || entityKey(plan, parameter) != null) {
            return null;
        }
        try {
            for (PropertyPath path : plan.keyPaths()) {
                if (Statements.wantsKeys(plan)) {
                    KeyTarget.all(parameter, path).forEach(KeyTarget::requireWritable);
                } else {
                    new KeyTarget(parameter, path).requireWritable();
                }
            }
            return null;
        } catch (PersistenceException e) {
            return e;
        }
    }

    /**
     * Whether a statement will have keys to write back. Applications also ask for keys where none ever comes, as in an
     * update or on a link table. A wrong {@code keyProperty} does no harm there, and works on MyBatis.
     */
    public static boolean areExpected(StatementPlan plan, String sql, Connection connection) throws SQLException {
        if (!Statements.wantsKeys(plan)) {
            return true;
        }
        Dialect dialect = Statements.dialect(connection, plan);
        if (dialect.keys().has(KeyRules.Trait.REPORTED_FOR_ANY_WRITE)) {
            return true;
        }
        InsertedTable table = InsertedTable.of(sql, dialect.syntax());
        return table != null
                && (!dialect.keys().has(KeyRules.Trait.ONLY_FROM_AUTO_INCREMENT) || table.mayGenerateKeys(connection));
    }

    /** Returns the names of the key columns as the driver wants them, or null to let the driver choose. */
    static String @Nullable [] columnsToAskFor(Connection connection, StatementPlan plan) throws SQLException {
        KeyRules rules = plan.commonKeyRules(connection);
        String[] columns = plan.getKeyColumns();
        if (columns == null && rules.has(KeyRules.Trait.NEED_COLUMN_NAMES)) {
            columns = plan.keyPaths().stream()
                    .map(path -> columnOf(path, plan.settings()))
                    .toArray(String[]::new);
        }
        ColumnModel key = rules.has(KeyRules.Trait.NEED_EXACT_NAME) ? plan.generatedColumn() : null;
        if (key != null) {
            columns = new String[] {key.getColumn()};
        }
        for (int i = 0; columns != null && i < columns.length; i++) {
            columns[i] = rules.keyColumn(columns[i]);
        }
        return columns;
    }

    private static String columnOf(PropertyPath key, Settings settings) {
        String property = key.name(key.length() - 1);
        return settings.mapUnderscoreToCamelCase() ? property.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_") : property;
    }

    /** Assigns the keys that one call generated. {@code count} is the update count of its first result. */
    public static void assignGenerated(
            Statement statement, StatementPlan plan, String sql, @Nullable Object parameter, int count)
            throws SQLException {
        List<@Nullable Object> parameters = Collections.singletonList(parameter);
        if (followsAnotherStatement(statement, plan, sql)) {
            if (!assignFromLaterResult(statement, plan, sql, parameters)) {
                warnIfKeyIsMissing(plan, parameters);
            }
            return;
        }
        // SQLite answers with the key of an earlier insert when this one added no row.
        if (count != 0 && !assignReported(statement, plan, sql, parameters)) {
            warnIfKeyIsMissing(plan, parameters);
        }
    }

    private static boolean followsAnotherStatement(Statement statement, StatementPlan plan, String sql)
            throws SQLException {
        InsertedTable table = sql.indexOf(';') < 0 ? null : InsertedTable.of(sql, syntaxOf(statement, plan));
        return table != null && table.followsAnotherStatement();
    }

    /**
     * Assigns the keys of an insert that follows other statements in its text. Only some drivers report keys for
     * each result. The others report those of the first statement, which may be the keys of rows that it changed.
     */
    private static boolean assignFromLaterResult(
            Statement statement, StatementPlan plan, String sql, List<@Nullable Object> parameters)
            throws SQLException {
        if (!has(KeyRules.Trait.REPORTED_FOR_EACH_RESULT, statement, plan)) {
            return false;
        }

        do {
            if (statement.getUpdateCount() > 0 && assignReported(statement, plan, sql, parameters)) {
                return true;
            }
        } while (statement.getMoreResults() || statement.getUpdateCount() != -1);
        return false;
    }

    /** Assigns the keys that a batch generated. */
    static void assignOfBatch(
            Statement statement,
            StatementPlan plan,
            String sql,
            List<@Nullable Object> parameters,
            List<Integer> counts)
            throws SQLException {
        boolean follows = followsAnotherStatement(statement, plan, sql);
        boolean reported = (!follows || has(KeyRules.Trait.REPORTED_FOR_EACH_RESULT, statement, plan))
                && assignReported(statement, plan, sql, parameters);
        if (!reported && (follows || counts.stream().anyMatch(count -> count != 0))) {
            warnIfKeyIsMissing(plan, parameters);
        }
    }

    private static void warnIfKeyIsMissing(StatementPlan plan, List<@Nullable Object> parameters) {
        if (plan.getSqlCommandType() == SqlCommandType.INSERT
                && parameters.stream().allMatch(parameter -> findUnwritable(plan, parameter) == null)
                && KeyTarget.anyLacksKey(
                        KeyTarget.ofCalls(parameters, plan.keyPaths().get(0)))) {
            warnOfNoKey(plan);
        }
    }

    public static void warnOfNoKey(StatementPlan plan) {
        plan.logger()
                .warn(
                        "{}: the driver reported no generated key, so '{}' was not written back. Check that the table "
                                + "generates it. Some drivers report none for an insert that follows another statement.",
                        plan,
                        plan.keyPaths().get(0));
    }

    /** Returns false where the driver reports no key for the statement's current result. */
    private static boolean assignReported(
            Statement statement, StatementPlan plan, String sql, List<@Nullable Object> parameters)
            throws SQLException {
        if (wouldReportEarlierKey(statement, plan, sql)) {
            return false;
        }
        Object only = parameters.size() == 1 ? parameters.get(0) : null;
        ColumnModel key = only == null ? null : entityKey(plan, only);
        if (key != null && only != null) {
            // An entity's column and handler are known, so the driver's metadata need not be asked.
            List<@Nullable Object> values = new ArrayList<>(1);
            readGenerated(statement, plan, key, values);
            // Connector/J makes up a second key for a row that was replaced or updated.
            if (values.size() == 1) {
                key.with(only, values.get(0));
            }
            return values.size() == 1;
        }
        try (ResultSet keys = statement.getGeneratedKeys()) {
            if (keys == null || !keys.next()) {
                return false;
            }
            assign(statement, keys, plan, sql, parameters);
            return true;
        }
    }

    /** Whether the driver would answer with the key of an earlier statement. */
    private static boolean wouldReportEarlierKey(Statement statement, StatementPlan plan, String sql)
            throws SQLException {
        if (!plan.commonKeyRules(statement.getConnection()).has(KeyRules.Trait.LAST_OF_CONNECTION)) {
            return false;
        }
        InsertedTable table = InsertedTable.of(sql, syntaxOf(statement, plan));
        // The driver itself refuses a named key column that the table does not generate.
        return table == null
                || !table.insertsOneValuesRow()
                || (plan.getKeyColumns() == null && !table.mayGenerateKeys(statement.getConnection()));
    }

    /** Returns the generated column of a template's statement, where the parameter is an entity that can take it. */
    private static @Nullable ColumnModel entityKey(StatementPlan plan, Object parameter) {
        TemplateHooks template = plan.definition().template();
        ColumnModel key = template == null ? null : template.key();
        return key != null && key.isWritableIn(parameter) ? key : null;
    }

    /** Adds the values of a statement's one generated key to a list. */
    public static void readGenerated(
            Statement statement, StatementPlan plan, ColumnModel key, List<@Nullable Object> into) throws SQLException {
        TypeHandler<?> handler = plan.keyHandler(key);
        try (ResultSet keys = statement.getGeneratedKeys()) {
            while (keys != null && keys.next()) {
                into.add(handler == null ? keys.getObject(1) : handler.getResult(keys, 1));
            }
        }
    }

    /** Returns null where the driver's own object is to be taken. */
    static @Nullable TypeHandler<?> handlerFor(Type type, @Nullable JdbcType jdbcType, Settings settings) {
        return type == Object.class ? null : settings.typeHandlers().getTypeHandler(type, jdbcType);
    }

    private static void assign(
            Statement statement, ResultSet keys, StatementPlan plan, String sql, List<@Nullable Object> parameters)
            throws SQLException {
        List<KeyColumn> columns = new ArrayList<>();
        for (int i = 0; i < plan.keyPaths().size(); i++) {
            List<KeyTarget> targets =
                    KeyTarget.ofCalls(parameters, plan.keyPaths().get(i));
            if (targets.isEmpty()) {
                return;
            }
            columns.add(new KeyColumn(keys.getMetaData(), columnOf(keys.getMetaData(), plan, i), targets));
        }
        int rows = 0;
        do {
            for (KeyColumn column : columns) {
                // Connector/J makes up a further key for each row that a REPLACE deleted.
                if (rows < column.targets.size()
                        || !Tokens.of(sql, syntaxOf(statement, plan)).is(0, "replace")) {
                    column.read(keys, plan.settings());
                }
            }
            rows++;
        } while (keys.next() && rows <= columns.get(0).targets.size());
        for (KeyColumn column : columns) {
            if (rows != column.targets.size() && column.targets.size() > 1) {
                // Nothing tells which rows were skipped or merged, so any assignment would be a guess.
                plan.logger()
                        .warn(
                                "{}: the driver returned {} keys than the {} objects, so none was written back.",
                                plan,
                                rows < column.targets.size() ? "fewer" : "more",
                                column.targets.size());
                return;
            }
            if (rows > 1
                    && has(KeyRules.Trait.COUNTED_FROM_FIRST, statement, plan)
                    && ExtrapolatedKeys.areWrong(
                            column.values,
                            column.targets,
                            InsertedTable.of(sql, syntaxOf(statement, plan)),
                            statement.getConnection())) {
                KeyTarget.warnIfAnyLacksKey(column.targets, plan);
                return;
            }
        }
        columns.forEach(column -> column.assign(plan.settings()));
    }

    private static boolean has(KeyRules.Trait trait, Statement statement, StatementPlan plan) throws SQLException {
        return Statements.dialect(statement.getConnection(), plan).keys().has(trait);
    }

    static Syntax syntaxOf(Statement statement, StatementPlan plan) throws SQLException {
        return Statements.dialect(statement.getConnection(), plan).syntax();
    }

    /** PostgreSQL and H2 return more than the key unless its column is named, and the key need not come first. */
    private static int columnOf(ResultSetMetaData columns, StatementPlan plan, int key) throws SQLException {
        int count = columns.getColumnCount();
        List<PropertyPath> paths = plan.keyPaths();
        if (count < paths.size()) {
            throw new ExecutorException("keyProperty names " + paths.size() + " keys, but the driver returned " + count
                    + ". Name their columns with keyColumn, or use a selectKey.");
        }
        if (count > 1 && plan.definition().keys().columns().isEmpty()) {
            String property = paths.get(key).name(paths.get(key).length() - 1).replace("_", "");
            for (int i = 1; i <= count; i++) {
                if (columns.getColumnLabel(i).replace("_", "").equalsIgnoreCase(property)) {
                    return i;
                }
            }
        }
        return key + 1;
    }

    /** Assigns what a key query returned. */
    public static void assignSelected(List<@Nullable Object> results, StatementPlan plan, Object parameter) {
        if (results.size() != 1) {
            throw new ExecutorException("Its selectKey must return one row, and returned " + results.size() + ".");
        }
        Object result = results.get(0);
        List<PropertyPath> paths = plan.keyPaths();
        List<String> columns = plan.definition().keys().columns();
        if (paths.size() > 1 && !columns.isEmpty() && columns.size() != paths.size()) {
            throw new ExecutorException(
                    "Its selectKey names " + paths.size() + " properties but " + columns.size() + " columns.");
        }
        for (int i = 0; i < paths.size(); i++) {
            PropertyPath path = paths.get(i);
            String name = i < columns.size() ? columns.get(i) : path.name(path.length() - 1);
            new KeyTarget(parameter, path).set(selectedKey(result, name, plan), plan.settings());
        }
    }

    private static @Nullable Object selectedKey(@Nullable Object result, String name, StatementPlan plan) {
        if (result instanceof Map<?, ?> row) {
            for (Map.Entry<?, ?> column : row.entrySet()) {
                if (name.equalsIgnoreCase(String.valueOf(column.getKey()))) {
                    return column.getValue();
                }
            }
            return plan.keyPaths().size() == 1 && row.size() == 1
                    ? row.values().iterator().next()
                    : null;
        }
        if (result == null || plan.settings().typeHandlers().hasTypeHandler(result.getClass())) {
            return result;
        }
        String property = BeanType.of(result.getClass()).findIgnoringCase(name);
        boolean isTheKeyItself = property == null && plan.keyPaths().size() == 1;
        return isTheKeyItself
                ? result
                : PropertyPath.parse(property == null ? name : property).get(result);
    }

    /** One key's values, which are all read before any is assigned. */
    private static final class KeyColumn {
        private final int index;
        private final @Nullable JdbcType jdbcType;
        private final List<KeyTarget> targets;
        private final List<@Nullable Object> values = new ArrayList<>();
        // The objects of a batch are mostly of one class, so the handler is looked up only when the key's type changes.
        private @Nullable Type lastType;
        private @Nullable TypeHandler<?> handler;

        KeyColumn(ResultSetMetaData columns, int index, List<KeyTarget> targets) throws SQLException {
            this.index = index;
            this.jdbcType = JdbcType.forCode(columns.getColumnType(index));
            this.targets = targets;
        }

        void read(ResultSet keys, Settings settings) throws SQLException {
            if (values.size() == targets.size()) {
                throw new ExecutorException("The driver returned more keys than the " + targets.size()
                        + " objects that keyProperty '" + targets.get(0).path() + "' leads to.");
            }
            Type type = targets.get(values.size()).generatedType();
            if (!type.equals(lastType)) {
                handler = handlerFor(type, jdbcType, settings);
                lastType = type;
            }
            values.add(handler == null ? keys.getObject(index) : handler.getResult(keys, index));
        }

        void assign(Settings settings) {
            for (int i = 0; i < values.size(); i++) {
                targets.get(i).set(values.get(i), settings);
            }
        }
    }
}
