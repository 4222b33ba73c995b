package io.sqlprovider.peers.plugins.shop;

import java.lang.reflect.Field;
import java.sql.Connection;
import java.util.Properties;
import org.apache.ibatis.executor.statement.StatementHandler;
import org.apache.ibatis.mapping.BoundSql;
import org.apache.ibatis.plugin.Interceptor;
import org.apache.ibatis.plugin.Intercepts;
import org.apache.ibatis.plugin.Invocation;
import org.apache.ibatis.plugin.Signature;

/** Narrows every select to the current tenant, by setting the private field of the bound SQL. */
@Intercepts(
        @Signature(
                type = StatementHandler.class,
                method = "prepare",
                args = {Connection.class, Integer.class}))
public class TenantPlugin implements Interceptor {
    int tenant = 1;

    @Override
    public Object intercept(Invocation invocation) throws Throwable {
        BoundSql bound = ((StatementHandler) invocation.getTarget()).getBoundSql();
        Field sql = BoundSql.class.getDeclaredField("sql");
        sql.setAccessible(true);
        sql.set(
                bound,
                bound.getSql()
                        .replaceAll(
                                "(?i)from customer",
                                "from (select * from customer where tenant = " + tenant + ") customer")
                        .replace("where id > 0", "where tenant = " + tenant));
        return invocation.proceed();
    }

    @Override
    public void setProperties(Properties properties) {
        tenant = Integer.parseInt(properties.getProperty("tenant"));
    }
}
