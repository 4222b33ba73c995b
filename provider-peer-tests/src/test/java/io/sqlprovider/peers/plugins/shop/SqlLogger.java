package io.sqlprovider.peers.plugins.shop;

import io.sqlprovider.testkit.TestDatabase;
import java.sql.Statement;
import java.util.List;
import org.apache.ibatis.executor.Executor;
import org.apache.ibatis.executor.statement.StatementHandler;
import org.apache.ibatis.mapping.BoundSql;
import org.apache.ibatis.mapping.MappedStatement;
import org.apache.ibatis.mapping.ParameterMapping;
import org.apache.ibatis.mapping.SqlCommandType;
import org.apache.ibatis.plugin.Interceptor;
import org.apache.ibatis.plugin.Intercepts;
import org.apache.ibatis.plugin.Invocation;
import org.apache.ibatis.plugin.Signature;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.ResultHandler;
import org.apache.ibatis.session.RowBounds;
import org.apache.ibatis.session.SqlSession;

/** Prints each statement with its values, as logging plugins do. */
public class SqlLogger extends Shop {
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
                type = StatementHandler.class,
                method = "query",
                args = {Statement.class, ResultHandler.class}),
        @Signature(type = StatementHandler.class, method = "update", args = Statement.class)
    })
    class Printer implements Interceptor {
        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            if (invocation.getTarget() instanceof StatementHandler handler) {
                print((MappedStatement) unwrap(handler).getValue("delegate.mappedStatement"), handler.getBoundSql());
            } else {
                MappedStatement ms = (MappedStatement) invocation.getArgs()[0];
                print(
                        ms.getConfiguration().getMappedStatement(ms.getId()),
                        ms.getBoundSql(invocation.getArgs()[1]));
            }
            return invocation.proceed();
        }

        private void print(MappedStatement ms, BoundSql bound) {
            Configuration configuration = ms.getConfiguration();
            Object parameter = bound.getParameterObject();
            String sql = bound.getSql().replaceAll("\\s+", "");
            for (ParameterMapping mapping : bound.getParameterMappings()) {
                String name = mapping.getProperty();
                Object value = "missing";
                if (configuration.getTypeHandlerRegistry().hasTypeHandler(parameter.getClass())) {
                    value = parameter;
                } else if (configuration.newMetaObject(parameter).hasGetter(name)) {
                    value = configuration.newMetaObject(parameter).getValue(name);
                } else if (bound.hasAdditionalParameter(name)) {
                    value = bound.getAdditionalParameter(name);
                }
                sql = sql.replaceFirst("\\?", String.valueOf(value));
            }
            see(sql + " "
                    + ms.getResultMaps().stream()
                            .filter(map -> ms.getSqlCommandType() == SqlCommandType.SELECT)
                            .map(map -> map.getType().getSimpleName())
                            .toList());
        }
    }

    @Override
    public Object run(TestDatabase db) {
        try (SqlSession session = open(db, new Printer()).openSession()) {
            Customers customers = session.getMapper(Customers.class);
            customers.byIds(List.of(3L, 1L));
            customers.byPhone("111");
            customers.sign("zoe");
            customers.add(Customer.named("Ed", "555"));
            customers.addAll(List.of(Customer.named("Flo", "666"), Customer.named("Gus", null)));
        }
        return seen;
    }
}
