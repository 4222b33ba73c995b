package io.sqlprovider.peers.plugins.shop;

import com.github.pagehelper.PageHelper;
import com.github.pagehelper.PageInterceptor;
import io.sqlprovider.testkit.TestDatabase;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.apache.ibatis.binding.MapperMethod;
import org.apache.ibatis.cache.CacheKey;
import org.apache.ibatis.executor.Executor;
import org.apache.ibatis.mapping.BoundSql;
import org.apache.ibatis.mapping.MappedStatement;
import org.apache.ibatis.mapping.ParameterMapping;
import org.apache.ibatis.plugin.Interceptor;
import org.apache.ibatis.plugin.Intercepts;
import org.apache.ibatis.plugin.Invocation;
import org.apache.ibatis.plugin.Signature;
import org.apache.ibatis.session.ResultHandler;
import org.apache.ibatis.session.RowBounds;
import org.apache.ibatis.session.SqlSession;

/** Three ways in which plugins of the executor narrow a select, alone and beside PageHelper. */
public class DataPermission extends Shop {
    /** Copies the statement, with a source of its own and one more mapping. */
    @Intercepts(
            @Signature(
                    type = Executor.class,
                    method = "query",
                    args = {MappedStatement.class, Object.class, RowBounds.class, ResultHandler.class}))
    static class ByAuthor implements Interceptor {
        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            Object[] args = invocation.getArgs();
            MappedStatement ms = (MappedStatement) args[0];
            BoundSql old = ms.getBoundSql(args[1]);
            List<ParameterMapping> mappings = new ArrayList<>(old.getParameterMappings());
            mappings.add(new ParameterMapping.Builder(ms.getConfiguration(), "scope", String.class).build());
            BoundSql bound = withSql(
                    ms, old, "select * from (" + old.getSql() + ") scoped where author = ? order by id", mappings);
            bound.setAdditionalParameter("scope", "eve");
            args[0] = copy(ms, ms.getId(), parameter -> bound).build();
            return invocation.proceed();
        }
    }

    /** Calls the six-argument query. */
    @Intercepts({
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
                })
    })
    static class ByTenant implements Interceptor {
        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            Object[] args = invocation.getArgs();
            MappedStatement ms = (MappedStatement) args[0];
            Executor executor = (Executor) invocation.getTarget();
            BoundSql bound = args.length == 4 ? ms.getBoundSql(args[1]) : (BoundSql) args[5];
            ms.getConfiguration()
                    .newMetaObject(bound)
                    .setValue(
                            "sql",
                            bound.getSql()
                                    .replaceAll(
                                            "(?i)from customer",
                                            "from (select * from customer where tenant = 1) customer"));
            CacheKey key = executor.createCacheKey(ms, args[1], (RowBounds) args[2], bound);
            return executor.query(ms, args[1], (RowBounds) args[2], Executor.NO_RESULT_HANDLER, key, bound);
        }
    }

    /** Adds an argument. */
    @Intercepts(
            @Signature(
                    type = Executor.class,
                    method = "query",
                    args = {MappedStatement.class, Object.class, RowBounds.class, ResultHandler.class}))
    static class CurrentUser implements Interceptor {
        @Override
        @SuppressWarnings("unchecked")
        public Object intercept(Invocation invocation) throws Throwable {
            if (invocation.getArgs()[1] instanceof MapperMethod.ParamMap) {
                ((MapperMethod.ParamMap<Object>) invocation.getArgs()[1]).put("user", "eve");
            }
            return invocation.proceed();
        }
    }

    @Override
    public Object run(TestDatabase db) {
        PageInterceptor pages = new PageInterceptor();
        pages.setProperties(new Properties());
        try (SqlSession session = open(db, new ByTenant(), pages, new ByAuthor(), new CurrentUser())
                .openSession()) {
            Customers customers = session.getMapper(Customers.class);
            see(customers.all());
            see(customers.byIds(List.of(1L, 2L, 3L)));
            see(customers.mine("Ann"));
            PageHelper.startPage(1, 1);
            seePage(customers.byIds(List.of(1L, 2L, 3L, 4L)));
        }
        return seen;
    }
}
