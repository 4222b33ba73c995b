package io.sqlprovider.compat.plugin;

import io.sqlprovider.compat.executor.Executor;
import io.sqlprovider.compat.mapping.MappedStatement;

/** The manual's example: gives each account that is written its author. */
@Intercepts(
        @Signature(
                type = Executor.class,
                method = "update",
                args = {MappedStatement.class, Object.class}))
public class AuthorPlugin implements Interceptor {
    @Override
    public Object intercept(Invocation invocation) throws Throwable {
        if (invocation.getArgs()[1] instanceof Account account) {
            account.author = "robot";
        }
        return invocation.proceed();
    }
}
