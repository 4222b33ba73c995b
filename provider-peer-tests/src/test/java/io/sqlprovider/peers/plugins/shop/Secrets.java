package io.sqlprovider.peers.plugins.shop;

import io.sqlprovider.testkit.TestDatabase;
import java.lang.reflect.Field;
import java.sql.PreparedStatement;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.ibatis.executor.Executor;
import org.apache.ibatis.executor.parameter.ParameterHandler;
import org.apache.ibatis.executor.resultset.ResultSetHandler;
import org.apache.ibatis.mapping.BoundSql;
import org.apache.ibatis.mapping.MappedStatement;
import org.apache.ibatis.plugin.Interceptor;
import org.apache.ibatis.plugin.Intercepts;
import org.apache.ibatis.plugin.Invocation;
import org.apache.ibatis.plugin.Signature;
import org.apache.ibatis.reflection.SystemMetaObject;
import org.apache.ibatis.session.ResultHandler;
import org.apache.ibatis.session.RowBounds;
import org.apache.ibatis.session.SqlSession;

/** Encrypts values as they are bound, and decrypts and masks results in place. */
public class Secrets extends Shop {
    @Intercepts(@Signature(type = ParameterHandler.class, method = "setParameters", args = PreparedStatement.class))
    static class Encrypt implements Interceptor {
        @Override
        @SuppressWarnings("unchecked")
        public Object intercept(Invocation invocation) throws Throwable {
            ParameterHandler handler = (ParameterHandler) invocation.getTarget();
            Field field = handler.getClass().getDeclaredField("parameterObject");
            field.setAccessible(true);
            Object parameter = field.get(handler);
            if (parameter instanceof Customer customer) {
                field.set(handler, Customer.named(customer.name, "x" + customer.phone));
            } else if (parameter instanceof Map<?, ?> map && map.containsKey("list")) {
                ((List<Customer>) map.get("list")).forEach(customer -> customer.phone = "x" + customer.phone);
            } else if (parameter instanceof Map<?, ?> map && map.containsKey("phone")) {
                ((BoundSql) SystemMetaObject.forObject(handler).getValue("boundSql"))
                        .setAdditionalParameter("phone", "x" + map.get("phone"));
            }
            return invocation.proceed();
        }
    }

    @Intercepts(@Signature(type = ResultSetHandler.class, method = "handleResultSets", args = Statement.class))
    static class Decrypt implements Interceptor {
        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            Object result = invocation.proceed();
            if (result instanceof ArrayList<?> list) {
                list.forEach(each -> ((Customer) each).phone = ((Customer) each).phone.substring(1));
            }
            return result;
        }
    }

    @Intercepts(
            @Signature(
                    type = Executor.class,
                    method = "query",
                    args = {MappedStatement.class, Object.class, RowBounds.class, ResultHandler.class}))
    static class Mask implements Interceptor {
        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            Object result = invocation.proceed();
            if (result instanceof ArrayList<?> list) {
                list.forEach(each -> ((Customer) each).name = ((Customer) each).name.charAt(0) + "*");
            }
            return result;
        }
    }

    @Override
    public Object run(TestDatabase db) {
        try (SqlSession session =
                open(db, new Encrypt(), new Decrypt(), new Mask()).openSession(true)) {
            Customers customers = session.getMapper(Customers.class);
            customers.add(Customer.named("Ed", "555"));
            customers.addAll(List.of(Customer.named("Flo", "666"), Customer.named("Gus", "777")));
            see(db.rows("select phone from customer where id > 4 order by id"));
            see(customers.byPhone("666"));
        }
        return seen;
    }
}
