package io.sqlprovider.internal.call.jdbc;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.base.reflect.PropertyPath;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.Placeholder;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.read.definition.ParameterDefinition;
import io.sqlprovider.internal.result.NestedSelects;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.sql.ParameterMode;
import io.sqlprovider.sql.StatementType;
import io.sqlprovider.type.JdbcType;
import java.sql.CallableStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values that a stored procedure gave back through its OUT and INOUT parameters. */
public final class OutParameters {
    public static final OutParameters NONE = new OutParameters(List.of());

    private final List<Value> values;

    private OutParameters(List<Value> values) {
        this.values = values;
    }

    public static void register(CallableStatement call, int index, ParameterDefinition parameter) throws SQLException {
        if (parameter.mode() == ParameterMode.IN) {
            return;
        }
        JdbcType type = parameter.jdbcType();
        if (type == null) {
            throw new ExecutorException("The OUT parameter '" + parameter.property() + "' needs a jdbcType.");
        }
        // JdbcType.CURSOR carries Oracle's own code, which only old Oracle drivers need in place of the standard one.
        boolean standardCursor =
                type == JdbcType.CURSOR && call.getConnection().getMetaData().supportsRefCursors();
        int code = standardCursor ? java.sql.Types.REF_CURSOR : type.TYPE_CODE;
        if (parameter.numericScale() != null && (type == JdbcType.NUMERIC || type == JdbcType.DECIMAL)) {
            call.registerOutParameter(index, code, parameter.numericScale());
        } else if (parameter.jdbcTypeName() != null) {
            call.registerOutParameter(index, code, parameter.jdbcTypeName());
        } else {
            call.registerOutParameter(index, code);
        }
    }

    /** Reads the values of a statement that has run, and writes them into its parameter object. */
    public static OutParameters read(
            Statement statement, StatementPlan plan, RenderedSql sql, @Nullable Object parameter, NestedSelects nested)
            throws SQLException {
        return read(statement, plan, sql, parameter, nested, null);
    }

    /** Does the same, but adds the rows of each cursor to {@code cursors}, if given, in place of writing them. */
    public static OutParameters read(
            Statement statement,
            StatementPlan plan,
            RenderedSql sql,
            @Nullable Object parameter,
            NestedSelects nested,
            @Nullable List<List<?>> cursors)
            throws SQLException {
        if (plan.getStatementType() != StatementType.CALLABLE) {
            return NONE;
        }
        CallableStatement call = (CallableStatement) statement;
        List<Value> values = new ArrayList<>();
        for (int i = 0; i < sql.placeholders().length; i++) {
            Placeholder placeholder = sql.placeholders()[i];
            ParameterDefinition definition = placeholder.definition();
            if (definition.mode() == ParameterMode.IN) {
                continue;
            }
            if (cursors != null && isCursor(definition)) {
                List<?> rows = readCursor((ResultSet) call.getObject(i + 1), plan, definition, nested);
                cursors.add(rows == null ? List.of() : rows);
            } else if (parameter != null) {
                PropertyPath path = PropertyPath.parse(definition.property());
                Object value = isCursor(definition)
                        ? readCursor((ResultSet) call.getObject(i + 1), plan, definition, nested)
                        : placeholder.outHandler(path.writeType(parameter)).getResult(call, i + 1);
                values.add(new Value(path, value));
            }
        }
        OutParameters out = new OutParameters(values);
        out.writeTo(parameter, plan);
        return out;
    }

    private static boolean isCursor(ParameterDefinition definition) {
        return definition.jdbcType() == JdbcType.CURSOR
                || definition.javaType() == ResultSet.class
                || definition.resultMap() != null;
    }

    private static @Nullable List<?> readCursor(
            @Nullable ResultSet rows, StatementPlan plan, ParameterDefinition definition, NestedSelects nested)
            throws SQLException {
        try (rows) {
            String id = definition.resultMap();
            if (id == null) {
                throw new ExecutorException("The cursor parameter '" + definition.property() + "' needs a resultMap.");
            }
            String inNamespace = plan.getId().substring(0, plan.getId().lastIndexOf('.') + 1) + id;
            String fullId = plan.snapshot().definitions().resultMaps().containsKey(inNamespace) ? inNamespace : id;
            return rows == null
                    ? null
                    : plan.snapshot().resultCompiler().compile(fullId).readAll(null, rows, RowBounds.DEFAULT, nested);
        }
    }

    public static boolean anyIn(RenderedSql sql) {
        return Arrays.stream(sql.placeholders())
                .anyMatch(each -> each.definition().mode() != ParameterMode.IN);
    }

    public void writeTo(@Nullable Object parameter, StatementPlan plan) {
        if (parameter != null) {
            for (Value value : values) {
                value.path().set(parameter, value.value(), plan.settings().objectFactory()::create);
            }
        }
    }

    private record Value(PropertyPath path, @Nullable Object value) {}
}
