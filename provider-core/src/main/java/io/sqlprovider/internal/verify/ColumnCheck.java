package io.sqlprovider.internal.verify;

import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.base.value.JsonMarks;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.internal.result.mapping.ColumnLayout;
import io.sqlprovider.internal.result.mapping.ObjectCreation;
import io.sqlprovider.internal.result.mapping.ResolvedMapping;
import io.sqlprovider.internal.result.mapping.ResultMapModel;
import io.sqlprovider.internal.result.mapping.ResultMapModels;
import io.sqlprovider.internal.result.mapping.RowShape;
import io.sqlprovider.internal.result.mapping.ValueSource;
import io.sqlprovider.verify.Finding.Kind;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.UUID;

/** Compares the columns that a select would give with its result map. */
final class ColumnCheck {
    private ColumnCheck() {}

    /** {@code typed} says whether the database holds values to their columns' types. */
    static List<Problem> of(StatementPlan plan, ResultSetMetaData columns, boolean typed) throws SQLException {
        StatementDefinition statement = plan.definition();
        if (statement.resultMaps().isEmpty()
                || columns.getColumnCount() == 0
                || (statement.method() != null
                        && (JsonMarks.on(statement.method().method())
                                || statement.method().resultType() == void.class))) {
            return List.of();
        }
        Origin origin = statement.origin();
        ResultMapModels models = plan.snapshot().resultCompiler().models();
        ResultMapModel model = models.get(statement.resultMaps().get(0), origin);
        ResolvedMapping resolution = ResolvedMapping.of(
                model,
                plan.results().isJoined(),
                new ColumnLayout(columns, plan.settings().useColumnLabel()),
                models);
        RowShape root = resolution.shapes().get(0);
        if (root.creation() instanceof ObjectCreation.Refused refused && root.choice() == null) {
            return List.of(Problem.warning(Kind.RETURN_TYPE, origin, refused.problem()));
        }
        List<Problem> problems = new ArrayList<>();
        if (resolution.readColumns().isEmpty()) {
            problems.add(
                    Problem.warning(
                            Kind.NO_MAPPED_COLUMN,
                            origin,
                            "None of the columns " + resolution.unreadColumns() + " maps to "
                                    + model.type().getTypeName()
                                    + ", so no row gives a filled result. Name the columns after its properties, or map them."));
        }
        for (String misplaced : resolution.misplacedColumns()) {
            problems.add(Problem.warning(Kind.MISPLACED_COLUMN, origin, misplaced));
        }
        for (String column : new LinkedHashSet<>(resolution.unreadColumns())) {
            // A second column of a name that is read is only a repetition.
            if (resolution.readColumns().stream().noneMatch(read -> read.name().equalsIgnoreCase(column))) {
                problems.add(Problem.warning(
                        Kind.UNMAPPED_COLUMN,
                        origin,
                        "The column '" + column + "' maps to nothing in "
                                + model.type().getTypeName() + "." + advice(column, model, plan.settings())));
            }
        }
        for (ValueSource.Column read : resolution.readColumns()) {
            if (typed
                    && !read.byName()
                    && !converts(columns, read.position(), Generics.boxed(Generics.raw(read.type())))) {
                problems.add(Problem.warning(
                        Kind.COLUMN_TYPE,
                        origin,
                        "The column '" + read.name() + "' is a " + columns.getColumnTypeName(read.position())
                                + ", which does not convert to " + read.type().getTypeName()
                                + ". Change the Java type, or name a type handler."));
            }
        }
        return problems;
    }

    private static String advice(String column, ResultMapModel model, Settings settings) {
        BeanType bean = BeanType.of(model.type());
        String camelCase = bean.findIgnoringCase(column.replace("_", ""));
        if (camelCase != null && column.contains("_") && !settings.mapUnderscoreToCamelCase()) {
            return " To fill '" + camelCase + "', map it or set mapUnderscoreToCamelCase.";
        }
        String nearest =
                Spelling.nearest(column, model.type().isRecord() ? bean.readableNames() : bean.writableNames());
        return nearest == null || nearest.equals(camelCase)
                ? " Map it, or do not select it."
                : " Did you mean '" + nearest + "'?";
    }

    /** Text may hold anything, so only dates, numbers and bytes are told apart. */
    private static boolean converts(ResultSetMetaData columns, int position, Class<?> type) throws SQLException {
        boolean number = Number.class.isAssignableFrom(type) || type == Boolean.class;
        boolean time = java.util.Date.class.isAssignableFrom(type)
                || (Temporal.class.isAssignableFrom(type) && type != Year.class && type != YearMonth.class);
        return switch (columns.getColumnType(position)) {
            case Types.DATE, Types.TIME, Types.TIMESTAMP, Types.TIME_WITH_TIMEZONE, Types.TIMESTAMP_WITH_TIMEZONE ->
                (!number && type != UUID.class)
                        || columns.getColumnTypeName(position).equalsIgnoreCase("YEAR");
            case Types.BOOLEAN,
                    Types.TINYINT,
                    Types.SMALLINT,
                    Types.INTEGER,
                    Types.BIGINT,
                    Types.REAL,
                    Types.FLOAT,
                    Types.DOUBLE,
                    Types.NUMERIC,
                    Types.DECIMAL -> !time && type != UUID.class;
            case Types.BLOB, Types.ARRAY -> !time && !number;
            default -> true;
        };
    }
}
