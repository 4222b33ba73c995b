package com.example.library.plugins;

import java.sql.Connection;
import org.apache.ibatis.executor.statement.StatementHandler;
import org.apache.ibatis.mapping.MappedStatement;
import org.apache.ibatis.mapping.SqlCommandType;
import org.apache.ibatis.plugin.*;
import org.apache.ibatis.reflection.MetaObject;
import org.apache.ibatis.reflection.SystemMetaObject;

/** Narrows each query of a visitor, in the way of a tenant filter. */
@Intercepts(@Signature(type = StatementHandler.class, method = "prepare", args = {Connection.class, Integer.class}))
public class AuthorFilter implements Interceptor {
    @Override
    public Object intercept(Invocation invocation) throws Throwable {
        MetaObject handler = SystemMetaObject.forObject(invocation.getTarget());
        while (handler.hasGetter("h")) {
            handler = SystemMetaObject.forObject(handler.getValue("h.target"));
        }
        MappedStatement statement = (MappedStatement) handler.getValue("delegate.mappedStatement");
        Visitor visitor = Visitor.current();
        if (visitor != null && statement.getSqlCommandType() == SqlCommandType.SELECT) {
            String sql = (String) handler.getValue("delegate.boundSql.sql");
            String shelf = "from (select * from book where author_id = " + visitor.authorId() + ") book";
            handler.setValue("delegate.boundSql.sql", sql.replaceAll("(?i)from\\s+book\\b", shelf));
        }
        return invocation.proceed();
    }

    @Override
    public Object plugin(Object target) {
        return Plugin.wrap(target, this);
    }
}
