package io.sqlprovider.compat.plugin;

import io.sqlprovider.compat.executor.DefaultParameterHandler;
import io.sqlprovider.compat.executor.ParameterHandler;
import io.sqlprovider.compat.internal.mapping.StatementViews;
import io.sqlprovider.compat.internal.plugin.PluginChange;
import io.sqlprovider.compat.internal.plugin.Plugins;
import io.sqlprovider.compat.internal.plugin.SharedStatementWatch;
import io.sqlprovider.compat.mapping.BoundSql;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.compat.mapping.ResultMap;
import io.sqlprovider.internal.call.session.Engine;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.session.BatchResult;
import io.sqlprovider.session.Configuration;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Methods of MyBatis's {@code Configuration} that return this module's types. The migration recipe writes calls to them. */
public final class Configurations {
    private Configurations() {}

    /** Returns a statement by its full id, or by its short one where that is unique. */
    public static MappedStatement getMappedStatement(Configuration configuration, String id) {
        return SharedStatementWatch.viewsOf(configuration)
                .of((StatementPlan) configuration.getMappedStatement(id))
                .shared();
    }

    /** Like the other {@code getMappedStatement}. All statements are complete, so the flag has no effect. */
    public static MappedStatement getMappedStatement(
            Configuration configuration, String id, boolean validateIncompleteStatements) {
        return getMappedStatement(configuration, id);
    }

    /** Returns the statement of a batch, in place of {@code BatchResult.getMappedStatement}. */
    public static MappedStatement getMappedStatement(BatchResult result) {
        StatementPlan plan = (StatementPlan) result.getMappedStatement();
        return PluginChange.statementOf(
                plan, SharedStatementWatch.viewsOf(plan.settings().source()));
    }

    /** Returns all statements that are free of errors. */
    public static Collection<MappedStatement> getMappedStatements(Configuration configuration) {
        StatementViews views = SharedStatementWatch.viewsOf(configuration);
        return configuration.getMappedStatements().stream()
                .map(plan -> views.of((StatementPlan) plan).shared())
                .toList();
    }

    /** Returns the interceptors that are of MyBatis's type, in the order of their registration. */
    public static List<Interceptor> getInterceptors(Configuration configuration) {
        return configuration.getInterceptors().stream()
                .filter(Interceptor.class::isInstance)
                .map(Interceptor.class::cast)
                .toList();
    }

    /** Returns a result map by its full id. */
    public static ResultMap getResultMap(Configuration configuration, String id) {
        return SharedStatementWatch.viewsOf(configuration)
                .resultMaps()
                .of(Engine.of(configuration).snapshot(), id);
    }

    /** Returns a {@link DefaultParameterHandler} inside the configuration's plugins. */
    public static ParameterHandler newParameterHandler(
            Configuration configuration,
            MappedStatement statement,
            @Nullable Object parameterObject,
            BoundSql boundSql) {
        return Plugins.among(configuration, configuration.getInterceptors())
                .around(ParameterHandler.class, new DefaultParameterHandler(statement, parameterObject, boundSql));
    }
}
