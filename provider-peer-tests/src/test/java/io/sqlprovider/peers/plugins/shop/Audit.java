package io.sqlprovider.peers.plugins.shop;

import io.sqlprovider.testkit.TestDatabase;
import java.lang.reflect.InvocationTargetException;
import java.sql.SQLException;
import org.apache.ibatis.builder.StaticSqlSource;
import org.apache.ibatis.exceptions.PersistenceException;
import org.apache.ibatis.executor.Executor;
import org.apache.ibatis.mapping.BoundSql;
import org.apache.ibatis.mapping.MappedStatement;
import org.apache.ibatis.plugin.Interceptor;
import org.apache.ibatis.plugin.Intercepts;
import org.apache.ibatis.plugin.Invocation;
import org.apache.ibatis.plugin.Signature;
import org.apache.ibatis.session.ExecutorType;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactory;

/** Fills a property, replaces an argument, copies a write that has keys, and writes a journal in the same transaction. */
public class Audit extends Shop {
    @Intercepts(
            @Signature(
                    type = Executor.class,
                    method = "update",
                    args = {MappedStatement.class, Object.class}))
    class Auditor implements Interceptor {
        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            Object[] args = invocation.getArgs();
            MappedStatement ms = (MappedStatement) args[0];
            if (args[1] instanceof Customer customer) {
                customer.author = "robot";
                BoundSql bound = ms.getBoundSql(customer);
                args[0] = copy(
                                ms,
                                ms.getId(),
                                new StaticSqlSource(
                                        ms.getConfiguration(),
                                        bound.getSql().replaceFirst("\\?", "upper(?)"),
                                        bound.getParameterMappings()))
                        .build();
            } else {
                args[1] = args[1] + "!";
            }
            try {
                return invocation.proceed();
            } catch (InvocationTargetException e) {
                see("the driver's exception: " + (e.getCause() instanceof SQLException));
                throw e;
            } finally {
                ((Executor) invocation.getTarget())
                        .update(
                                ms.getConfiguration().getMappedStatement(Customers.class.getName() + ".note"),
                                shortId(ms));
            }
        }
    }

    @Override
    public Object run(TestDatabase db) {
        SqlSessionFactory factory = open(db, new Auditor());
        for (ExecutorType type : ExecutorType.values()) {
            try (SqlSession session = factory.openSession(type)) {
                Customers customers = session.getMapper(Customers.class);
                Customer added = Customer.named("Ed", type.name());
                customers.add(added);
                session.commit();
                see(added.id);
            }
        }
        see(db.rows("select name, phone, author from customer where id > 4 order by id"));
        try (SqlSession session = factory.openSession(true)) {
            session.getMapper(Customers.class).sign("zoe");
            session.getMapper(Customers.class).sign("a name that is far too long for its column");
        } catch (PersistenceException e) {
            see(e.getCause() instanceof SQLException);
        }
        see(db.rows("select distinct author from customer"));
        see(db.rows("select line, count(*) from journal group by line order by line"));
        return seen;
    }
}
