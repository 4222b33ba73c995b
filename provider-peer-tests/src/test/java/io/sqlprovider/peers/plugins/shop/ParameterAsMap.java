package io.sqlprovider.peers.plugins.shop;

import io.sqlprovider.testkit.TestDatabase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.ibatis.executor.Executor;
import org.apache.ibatis.mapping.BoundSql;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.mapping.MappedStatement;
import org.apache.ibatis.mapping.ParameterMapping;
import org.apache.ibatis.plugin.Interceptor;
import org.apache.ibatis.plugin.Intercepts;
import org.apache.ibatis.plugin.Invocation;
import org.apache.ibatis.plugin.Signature;
import org.apache.ibatis.reflection.MetaObject;
import org.apache.ibatis.reflection.SystemMetaObject;
import org.apache.ibatis.session.ResultHandler;
import org.apache.ibatis.session.RowBounds;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;
import tk.mybatis.mapper.entity.Example;

/** A pager that copies the parameter object into a map, so that it can add its own value, on tk.mybatis's generic methods. */
public class ParameterAsMap extends Shop {
    @Intercepts(
            @Signature(
                    type = Executor.class,
                    method = "query",
                    args = {MappedStatement.class, Object.class, RowBounds.class, ResultHandler.class}))
    static class FirstTwo implements Interceptor {
        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            MappedStatement ms = (MappedStatement) invocation.getArgs()[0];
            Object parameter = invocation.getArgs()[1];
            BoundSql old = ms.getBoundSql(parameter);
            Map<Object, Object> values = new HashMap<>();
            if (parameter instanceof Map<?, ?> map) {
                values.putAll(map);
            } else if (parameter instanceof Number) {
                old.getParameterMappings().forEach(mapping -> values.put(mapping.getProperty(), parameter));
            } else if (parameter != null) {
                MetaObject bean = SystemMetaObject.forObject(parameter);
                for (String name : bean.getGetterNames()) {
                    values.put(name, bean.getValue(name));
                }
            }
            values.put("most", 2);
            List<ParameterMapping> mappings = new ArrayList<>(old.getParameterMappings());
            mappings.add(new ParameterMapping.Builder(ms.getConfiguration(), "most", Integer.class).build());
            BoundSql bound = new BoundSql(ms.getConfiguration(), old.getSql() + " limit ?", mappings, values);
            old.getAdditionalParameters().forEach(bound::setAdditionalParameter);
            Executor executor = (Executor) invocation.getTarget();
            RowBounds all = RowBounds.DEFAULT;
            return executor.query(ms, values, all, null, executor.createCacheKey(ms, values, all, bound), bound);
        }
    }

    @Override
    public Object run(TestDatabase db) {
        createTables(db);
        tk.mybatis.mapper.session.Configuration configuration = new tk.mybatis.mapper.session.Configuration();
        configuration.setEnvironment(new Environment("test", new JdbcTransactionFactory(), db.dataSource()));
        configuration.addMapper(TkCrud.Clients.class);
        configuration.addMapper(Customers.class);
        configuration.addInterceptor(new FirstTwo());
        try (SqlSession session =
                new SqlSessionFactoryBuilder().build(configuration).openSession()) {
            TkCrud.Clients clients = session.getMapper(TkCrud.Clients.class);
            Example example = new Example(TkCrud.Client.class);
            example.createCriteria().andIn("name", List.of("Bob", "Cy", "Di"));
            example.orderBy("id");
            see(clients.selectAll());
            see(session.getMapper(Customers.class).ofTenant(2));
            see(clients.selectByPrimaryKey(3L));
            see(clients.select(TkCrud.Client.of("Di", "444")));
            see(clients.selectByExample(example));
        }
        return seen;
    }
}
