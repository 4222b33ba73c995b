package com.example.library.plugins;

import com.example.library.model.Book;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.apache.ibatis.executor.resultset.ResultSetHandler;
import org.apache.ibatis.plugin.*;

/** Hides the tags from a visitor. */
@Intercepts(@Signature(type = ResultSetHandler.class, method = "handleResultSets", args = Statement.class))
public class TagMask implements Interceptor {
    @Override
    public Object intercept(Invocation invocation) throws Throwable {
        Object result = invocation.proceed();
        if (Visitor.current() != null && result instanceof ArrayList<?> rows) {
            for (Object row : rows) {
                if (row instanceof Book book) {
                    book.setTags(List.of("hidden"));
                }
            }
        }
        return result;
    }
}
