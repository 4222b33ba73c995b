package io.sqlprovider.compat.internal.plugin;

import io.sqlprovider.compat.executor.Executor;
import io.sqlprovider.compat.internal.mapping.BoundSqls;
import io.sqlprovider.compat.internal.mapping.StepOfCall;
import io.sqlprovider.compat.mapping.BoundSql;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.compat.plugin.Interceptor;
import io.sqlprovider.compat.plugin.Intercepts;
import io.sqlprovider.compat.plugin.Invocation;
import io.sqlprovider.compat.plugin.Plugin;
import io.sqlprovider.compat.plugin.Signature;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.call.session.WriteParts;
import io.sqlprovider.internal.compile.script.CompiledSql;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.session.Configuration;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The SQL of a write procedure, such as {@code insertList}, once a plugin has replaced it. Plugins see such a call once,
 * with the SQL of its first statement. For each further statement, the plugins that replaced that SQL are asked again,
 * with only that statement's entities. The others are not, since they have already filled or encrypted every entity.
 */
final class ProcedureSql {
    private final Plugins plugins;
    private final MappedStatement shared;
    private final ShownEntities entities;
    private final List<Watch> watches = new ArrayList<>();

    /** The text that plugins were shown. */
    private @Nullable String shown;

    /** The step that the first SQL is used for, or that plugins are being asked about. */
    private @Nullable Object firstStep;

    private @Nullable Question question;

    ProcedureSql(Plugins plugins, MappedStatement shared, ShownEntities entities) {
        this.plugins = plugins;
        this.entities = entities;
        this.shared = shared;
    }

    /** Returns the executor inside all plugins, noting which statement each of them passes on. */
    Executor watched(Executor engine) {
        if (plugins.onUpdates().size() == 1) {
            return plugins.around(Executor.class, engine);
        }
        Object wrapped = engine;
        for (Interceptor plugin : plugins.onUpdates()) {
            Watch watch = new Watch();
            watches.add(watch);
            wrapped = plugin.plugin(Plugin.wrap(wrapped, watch));
        }
        return (Executor) wrapped;
    }

    private List<Interceptor> rewriters() {
        List<Interceptor> all = plugins.onUpdates();
        if (watches.isEmpty()) {
            return all;
        }
        List<Interceptor> rewriters = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            MappedStatement given = i + 1 < all.size() ? watches.get(i + 1).passedOn : shared;
            if (watches.get(i).passedOn != given) {
                rewriters.add(all.get(i));
            }
        }
        return rewriters;
    }

    /** Renders the statement for a plugin: the step that it is asked about, or else the call's first. */
    @SuppressWarnings("ReferenceEquality") // tells whether a plugin has put another object in its place
    RenderedSql render(@Nullable Object parameter, CompiledSql declared) {
        Question asked = question;
        if (asked != null) {
            return declared.render(parameter == asked.parameter ? asked.step : parameter);
        }
        RenderedSql sql = declared.render(parameter);
        shown = shown == null ? sql.sql() : shown;
        return sql;
    }

    /** Takes the answer of plugins that were asked again. Returns false if none were, and the write is to be run. */
    boolean capture(MappedStatement statement, @Nullable Object parameter) {
        Question asked = question;
        if (asked != null) {
            asked.answer = statement.getBoundSql(parameter);
        }
        return asked != null;
    }

    /** Returns the SQL of the procedure's steps, given the statement and parameter object that came out of the plugins. */
    @SuppressWarnings("ReferenceEquality") // steps are told apart by identity
    UnaryOperator<CompiledSql> replacedBy(
            MappedStatement statement, @Nullable Object parameter, EngineExecutor engine) {
        BoundSql first = statement.getBoundSql(parameter);
        Configuration configuration = plugins.configuration();
        firstStep = null;
        return declared -> step -> {
            boolean isFirst = step == parameter || firstStep == null || firstStep == step;
            firstStep = firstStep == null && step != parameter ? step : firstStep;
            if (isFirst && declared.render(step).sql().equals(shown)) {
                StepOfCall.note(first, step, parameter);
                return BoundSqls.accept(configuration, first, parameter);
            }
            Object ofStep = WriteParts.parameterOf(step, parameter);
            BoundSql further = askAgain(new Question(step, ofStep), engine);
            StepOfCall.note(further, step, ofStep);
            return BoundSqls.accept(configuration, further, ofStep);
        };
    }

    private BoundSql askAgain(Question asked, EngineExecutor engine) {
        Object wrapped = engine;
        for (Interceptor plugin : rewriters()) {
            wrapped = plugin.plugin(wrapped);
        }
        // These plugins have had their turn with the entities, and are now asked only for SQL.
        List<Runnable> guards = entities.showUnchangeable(asked.parameter);
        question = asked;
        try {
            ((Executor) wrapped).update(shared, asked.parameter);
        } catch (SQLException e) {
            throw engine.call().plan().failure(e);
        } finally {
            question = null;
            guards.forEach(Runnable::run);
        }
        if (asked.answer == null) {
            throw new ExecutorException("A plugin passed on the first statement of this call, but not a later one.");
        }
        return asked.answer;
    }

    private static final class Question {
        private final @Nullable Object step;
        private final @Nullable Object parameter;
        private @Nullable BoundSql answer;

        Question(@Nullable Object step, @Nullable Object parameter) {
            this.step = step;
            this.parameter = parameter;
        }
    }

    @Intercepts(
            @Signature(
                    type = Executor.class,
                    method = "update",
                    args = {MappedStatement.class, Object.class}))
    private static final class Watch implements Interceptor {
        private @Nullable MappedStatement passedOn;

        @Override
        public @Nullable Object intercept(Invocation invocation) throws ReflectiveOperationException {
            passedOn = (MappedStatement) invocation.getArgs()[0];
            return invocation.proceed();
        }
    }
}
