package io.sqlprovider.compat.plugin;

import io.sqlprovider.compat.executor.CacheKey;
import io.sqlprovider.compat.executor.Executor;
import io.sqlprovider.compat.executor.ParameterHandler;
import io.sqlprovider.compat.executor.ResultSetHandler;
import io.sqlprovider.compat.executor.StatementHandler;
import io.sqlprovider.compat.mapping.BoundSql;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.compat.reflection.SystemMetaObject;
import io.sqlprovider.session.ResultHandler;
import io.sqlprovider.session.RowBounds;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.function.UnaryOperator;

/** A plugin for each signature, whose work is a lambda. */
abstract class On implements Interceptor {
    private final Work work;

    On(Work work) {
        this.work = work;
    }

    @Override
    public Object intercept(Invocation invocation) throws Throwable {
        return work.run(invocation);
    }

    interface Work {
        Object run(Invocation invocation) throws Throwable;
    }

    /** Rewrites the SQL of whichever method it intercepts. */
    static Work rewriting(UnaryOperator<String> rewrite) {
        return invocation -> {
            Object[] args = invocation.getArgs();
            BoundSql bound;
            if (invocation.getTarget() instanceof StatementHandler handler) {
                bound = handler.getBoundSql();
            } else if (args.length == 6) {
                bound = (BoundSql) args[5];
            } else {
                MappedStatement ms = (MappedStatement) args[0];
                bound = ms.getBoundSql(args[1]);
                args[0] = new MappedStatement.Builder(
                                ms.getConfiguration(), ms.getId(), parameter -> bound, ms.getSqlCommandType())
                        .resultMaps(ms.getResultMaps())
                        .statementType(ms.getStatementType())
                        .cache(ms.getCache())
                        .useCache(ms.isUseCache())
                        .build();
            }
            SystemMetaObject.forObject(bound).setValue("sql", rewrite.apply(bound.getSql()));
            return invocation.proceed();
        };
    }

    /** Changes each account among the results in place. */
    static Work masking(UnaryOperator<String> mask) {
        return invocation -> {
            Object result = invocation.proceed();
            if (result instanceof ArrayList<?> list) {
                Account.in(list).forEach(account -> account.secret = mask.apply(account.secret));
            }
            return result;
        };
    }

    @Intercepts(
            @Signature(
                    type = Executor.class,
                    method = "update",
                    args = {MappedStatement.class, Object.class}))
    static class Update extends On {
        Update(Work work) {
            super(work);
        }
    }

    @Intercepts(
            @Signature(
                    type = Executor.class,
                    method = "query",
                    args = {MappedStatement.class, Object.class, RowBounds.class, ResultHandler.class}))
    static class Query extends On {
        Query(Work work) {
            super(work);
        }
    }

    @Intercepts(
            @Signature(
                    type = Executor.class,
                    method = "query",
                    args = {
                        MappedStatement.class,
                        Object.class,
                        RowBounds.class,
                        ResultHandler.class,
                        CacheKey.class,
                        BoundSql.class
                    }))
    static class QueryWithSql extends On {
        QueryWithSql(Work work) {
            super(work);
        }
    }

    @Intercepts(
            @Signature(
                    type = StatementHandler.class,
                    method = "prepare",
                    args = {Connection.class, Integer.class}))
    static class Prepare extends On {
        Prepare(Work work) {
            super(work);
        }
    }

    @Intercepts(
            @Signature(
                    type = StatementHandler.class,
                    method = "query",
                    args = {Statement.class, ResultHandler.class}))
    static class StatementQuery extends On {
        StatementQuery(Work work) {
            super(work);
        }
    }

    @Intercepts(@Signature(type = StatementHandler.class, method = "update", args = Statement.class))
    static class StatementUpdate extends On {
        StatementUpdate(Work work) {
            super(work);
        }
    }

    @Intercepts(@Signature(type = ParameterHandler.class, method = "setParameters", args = PreparedStatement.class))
    static class SetParameters extends On {
        SetParameters(Work work) {
            super(work);
        }
    }

    @Intercepts(@Signature(type = ResultSetHandler.class, method = "handleResultSets", args = Statement.class))
    static class HandleResultSets extends On {
        HandleResultSets(Work work) {
            super(work);
        }
    }
}
