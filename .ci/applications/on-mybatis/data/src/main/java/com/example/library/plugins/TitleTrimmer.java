package com.example.library.plugins;

import org.apache.ibatis.executor.Executor;
import org.apache.ibatis.logging.Log;
import org.apache.ibatis.logging.LogFactory;
import org.apache.ibatis.mapping.MappedStatement;
import org.apache.ibatis.mapping.SqlCommandType;
import org.apache.ibatis.plugin.*;
import org.apache.ibatis.reflection.MetaObject;

/** Strips the spaces around the title of whatever is inserted. */
@Intercepts(@Signature(type = Executor.class, method = "update", args = {MappedStatement.class, Object.class}))
public class TitleTrimmer implements Interceptor {
    private static final Log LOG = LogFactory.getLog(TitleTrimmer.class);

    @Override
    public Object intercept(Invocation invocation) throws Throwable {
        MappedStatement statement = (MappedStatement) invocation.getArgs()[0];
        if (statement.getSqlCommandType() == SqlCommandType.INSERT) {
            MetaObject row = statement.getConfiguration().newMetaObject(invocation.getArgs()[1]);
            if (row.hasGetter("title") && row.getValue("title") instanceof String title) {
                LOG.debug("Trimming the title for " + statement.getId());
                row.setValue("title", title.strip());
            }
        }
        return invocation.proceed();
    }
}
