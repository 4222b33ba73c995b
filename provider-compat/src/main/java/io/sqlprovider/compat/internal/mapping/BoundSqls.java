package io.sqlprovider.compat.internal.mapping;

import io.sqlprovider.compat.mapping.BoundSql;
import io.sqlprovider.compat.mapping.ParameterMapping;
import io.sqlprovider.compat.mapping.SqlSource;
import io.sqlprovider.compat.scripting.DynamicSqlSource;
import io.sqlprovider.internal.compile.script.CompiledSql;
import io.sqlprovider.internal.compile.script.Placeholder;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.session.Configuration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the engine's {@link RenderedSql} into MyBatis's {@link BoundSql}, and back. */
public final class BoundSqls {
    private static final String PARAMETER = "_parameter";
    private static final String BEFORE_BINDING = "__beforeBinding";

    private BoundSqls() {}

    /** Has these steps run whenever the values of this SQL are read. The note travels as an additional parameter. */
    public static void runBeforeBinding(BoundSql bound, List<Runnable> steps) {
        if (!steps.isEmpty()) {
            bound.getAdditionalParameters().put(BEFORE_BINDING, new BeforeBinding(steps));
        }
    }

    /** Returns a wrapper whose renderings remember where their values came from, so that these can be read again. */
    public static CompiledSql.Wrapper tracing(Configuration configuration) {
        return (statement, sql) -> parameter -> trace(configuration, statement, sql, sql.render(parameter), parameter);
    }

    /** Returns the rendering with a {@link MappedValue} for each value. */
    static RenderedSql trace(
            Configuration configuration,
            StatementDefinition statement,
            CompiledSql source,
            RenderedSql sql,
            @Nullable Object parameter) {
        if (sql.values().length == 0 || sql.placeholders()[0] instanceof MappedValue) {
            return sql;
        }
        Rendering rendering =
                new Rendering(sql, parameter, statement.sql() instanceof SqlDefinition.Composed ? source : null);
        BoundSql owner = new BoundSql(configuration, sql.sql(), null, parameter);
        ValueLookup lookup = new ValueLookup(configuration);
        @Nullable
        String[] paths = ValuePaths.match(
                sql,
                statement.sql() instanceof SqlDefinition.Composed composed
                                && composed.composer() instanceof ComposerWithPaths composer
                        ? composer.paths(parameter)
                        : List.of());
        Placeholder[] traced = new Placeholder[sql.values().length];
        for (int i = 0; i < traced.length; i++) {
            ParameterMapping mapping =
                    new EngineValue(rendering, i, paths[i], false, lookup).addTo(owner, configuration);
            traced[i] = new MappedValue(mapping, owner, sql.values()[i], parameter, configuration);
        }
        return new RenderedSql(sql.sql(), traced, sql.values());
    }

    /** Returns rendered SQL as plugins see it. */
    @SuppressWarnings("ReferenceEquality") // tells whether an interceptor has put another value in its place
    public static BoundSql expose(Configuration configuration, RenderedSql sql, @Nullable Object parameter) {
        BoundSql bound = new BoundSql(configuration, sql.sql(), null, parameter);
        ValueLookup lookup = new ValueLookup(configuration);
        Rendering untraced = null;
        BoundSql lastOwner = null;
        for (int i = 0; i < sql.values().length; i++) {
            Object value = sql.values()[i];
            if (sql.placeholders()[i] instanceof MappedValue mapped && mapped.value() == value) {
                if (mapped.owner() != lastOwner) {
                    lastOwner = mapped.owner();
                    bound.getAdditionalParameters().putAll(lastOwner.getAdditionalParameters());
                    StepOfCall.note(bound, mapped.source(), parameter);
                }
                bound.getParameterMappings().add(mapped.mapping());
            } else {
                untraced = untraced != null ? untraced : new Rendering(sql, parameter, null);
                new EngineValue(untraced, i, null, sql.placeholders()[i] instanceof MappedValue, lookup)
                        .addTo(bound, configuration);
            }
        }
        return bound;
    }

    /** As on MyBatis, dynamic SQL has its parameter object among its additional parameters. */
    public static void nameParameterObject(BoundSql bound, SqlSource source) {
        boolean isBound = bound.getParameterMappings().stream()
                .anyMatch(mapping -> mapping.getProperty().startsWith(PARAMETER));
        // A value that starts there is read from the parameter object of its step, which may be another.
        if (source instanceof DynamicSqlSource && !isBound) {
            bound.getAdditionalParameters().putIfAbsent(PARAMETER, bound.getParameterObject());
        }
    }

    /** The way back: reads each mapping's value as it is now. */
    public static RenderedSql accept(Configuration configuration, BoundSql bound, @Nullable Object parameter) {
        if (bound.getAdditionalParameters().get(BEFORE_BINDING) instanceof BeforeBinding note) {
            note.steps().forEach(Runnable::run);
        }
        List<ParameterMapping> mappings = bound.getParameterMappings();
        ValueLookup lookup = new ValueLookup(configuration);
        Object source = StepOfCall.sourceIn(bound, parameter);
        Placeholder[] placeholders = new Placeholder[mappings.size()];
        @Nullable Object[] values = new Object[placeholders.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = lookup.valueOf(mappings.get(i), bound, parameter);
            placeholders[i] = new MappedValue(mappings.get(i), bound, values[i], source, configuration);
        }
        return new RenderedSql(bound.getSql(), placeholders, values);
    }

    /** Whether this SQL was made from a rendering of the engine's, and kept some of its values. */
    public static boolean hasEngineValues(BoundSql bound) {
        return bound.getParameterMappings().stream()
                .anyMatch(mapping -> mapping.getTypeHandler() instanceof EngineValue);
    }

    private record BeforeBinding(List<Runnable> steps) {}
}
