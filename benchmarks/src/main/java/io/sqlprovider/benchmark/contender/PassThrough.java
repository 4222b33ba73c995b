package io.sqlprovider.benchmark.contender;

import io.sqlprovider.compat.executor.Executor;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.compat.plugin.Interceptor;
import io.sqlprovider.compat.plugin.Intercepts;
import io.sqlprovider.compat.plugin.Invocation;
import io.sqlprovider.compat.plugin.Signature;
import io.sqlprovider.session.ResultHandler;
import io.sqlprovider.session.RowBounds;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Plugins that see each select, and only pass it on. */
final class PassThrough {
    private PassThrough() {}

    /** On provider-compat. */
    @Intercepts(
            @Signature(
                    type = Executor.class,
                    method = "query",
                    args = {MappedStatement.class, Object.class, RowBounds.class, ResultHandler.class}))
    static final class OnProvider implements Interceptor {
        @Override
        public @Nullable Object intercept(Invocation invocation) throws Throwable {
            return invocation.proceed();
        }
    }

    /** The same on MyBatis. */
    @org.apache.ibatis.plugin.Intercepts(
            @org.apache.ibatis.plugin.Signature(
                    type = org.apache.ibatis.executor.Executor.class,
                    method = "query",
                    args = {
                        org.apache.ibatis.mapping.MappedStatement.class,
                        Object.class,
                        org.apache.ibatis.session.RowBounds.class,
                        org.apache.ibatis.session.ResultHandler.class
                    }))
    static final class OnMyBatis implements org.apache.ibatis.plugin.Interceptor {
        @Override
        public Object intercept(org.apache.ibatis.plugin.Invocation invocation) throws Throwable {
            return invocation.proceed();
        }
    }

    static Statements interceptor(DataSource pool) {
        return new WithProvider(
                pool, configuration -> configuration.addInterceptor(invocation -> invocation.proceed()));
    }

    static Statements plugin(DataSource pool) {
        return new WithProvider(pool, configuration -> configuration.addInterceptor(new OnProvider()));
    }

    static Statements pluginOnMyBatis(DataSource pool) {
        return new WithMyBatis(pool, configuration -> configuration.addInterceptor(new OnMyBatis()));
    }
}
