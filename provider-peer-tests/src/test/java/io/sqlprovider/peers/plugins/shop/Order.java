package io.sqlprovider.peers.plugins.shop;

import io.sqlprovider.testkit.TestDatabase;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.Statement;
import java.util.ArrayList;
import org.apache.ibatis.cache.CacheKey;
import org.apache.ibatis.executor.Executor;
import org.apache.ibatis.executor.parameter.ParameterHandler;
import org.apache.ibatis.executor.resultset.ResultSetHandler;
import org.apache.ibatis.executor.statement.StatementHandler;
import org.apache.ibatis.mapping.BoundSql;
import org.apache.ibatis.mapping.MappedStatement;
import org.apache.ibatis.plugin.Interceptor;
import org.apache.ibatis.plugin.Intercepts;
import org.apache.ibatis.plugin.Invocation;
import org.apache.ibatis.plugin.Plugin;
import org.apache.ibatis.plugin.Signature;
import org.apache.ibatis.session.ResultHandler;
import org.apache.ibatis.session.RowBounds;
import org.apache.ibatis.session.SqlSession;

/** Two plugins on every signature write down what they see, for selects, nested selects, writes and key queries. */
public class Order extends Shop {
    @Intercepts({
        @Signature(
                type = Executor.class,
                method = "update",
                args = {MappedStatement.class, Object.class}),
        @Signature(
                type = Executor.class,
                method = "query",
                args = {MappedStatement.class, Object.class, RowBounds.class, ResultHandler.class}),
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
                }),
        @Signature(
                type = StatementHandler.class,
                method = "prepare",
                args = {Connection.class, Integer.class}),
        @Signature(
                type = StatementHandler.class,
                method = "query",
                args = {Statement.class, ResultHandler.class}),
        @Signature(type = StatementHandler.class, method = "update", args = Statement.class),
        @Signature(type = ParameterHandler.class, method = "setParameters", args = PreparedStatement.class),
        @Signature(type = ResultSetHandler.class, method = "handleResultSets", args = Statement.class)
    })
    class Tracer implements Interceptor {
        private final String name;

        Tracer(String name) {
            this.name = name;
        }

        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            Object[] args = invocation.getArgs();
            MappedStatement statement = args[0] instanceof MappedStatement given
                    ? given
                    : (MappedStatement) unwrap(invocation.getTarget())
                            .getValue(
                                    invocation.getTarget() instanceof StatementHandler
                                            ? "delegate.mappedStatement"
                                            : "mappedStatement");
            String call =
                    name + " " + invocation.getMethod().getDeclaringClass().getSimpleName() + "."
                            + invocation.getMethod().getName() + "/" + args.length;
            see(call + " " + shortId(statement) + " " + statement.getSqlCommandType());
            Object result = invocation.proceed();
            see("end " + call + (result instanceof ArrayList || result instanceof Integer ? " " + result : ""));
            return result;
        }

        @Override
        public Object plugin(Object target) {
            return Plugin.wrap(target, this);
        }
    }

    @Override
    public Object run(TestDatabase db) {
        try (SqlSession session =
                open(db, new Tracer("first"), new Tracer("second")).openSession()) {
            Customers customers = session.getMapper(Customers.class);
            customers.byPhone("111");
            see(customers.withNeighbours(2).neighbours);
            customers.sign("zoe");
            Customer added = Customer.named("Ed", "555");
            customers.addWithKeyQuery(added);
            see(added.id);
        }
        return seen;
    }
}
