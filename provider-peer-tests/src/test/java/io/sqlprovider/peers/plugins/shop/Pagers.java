package io.sqlprovider.peers.plugins.shop;

import io.sqlprovider.testkit.TestDatabase;
import java.lang.reflect.Field;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.ibatis.executor.ErrorContext;
import org.apache.ibatis.executor.Executor;
import org.apache.ibatis.executor.statement.BaseStatementHandler;
import org.apache.ibatis.executor.statement.RoutingStatementHandler;
import org.apache.ibatis.executor.statement.StatementHandler;
import org.apache.ibatis.mapping.BoundSql;
import org.apache.ibatis.mapping.MappedStatement;
import org.apache.ibatis.mapping.ParameterMapping;
import org.apache.ibatis.mapping.ResultMap;
import org.apache.ibatis.mapping.ResultMapping;
import org.apache.ibatis.plugin.Interceptor;
import org.apache.ibatis.plugin.Intercepts;
import org.apache.ibatis.plugin.Invocation;
import org.apache.ibatis.plugin.Signature;
import org.apache.ibatis.reflection.MetaObject;
import org.apache.ibatis.reflection.SystemMetaObject;
import org.apache.ibatis.reflection.property.PropertyTokenizer;
import org.apache.ibatis.scripting.defaults.DefaultParameterHandler;
import org.apache.ibatis.session.ResultHandler;
import org.apache.ibatis.session.RowBounds;
import org.apache.ibatis.session.SqlSession;

/** The two classic hand-written pagers, each with its own count. */
public class Pagers extends Shop {
    @Intercepts(
            @Signature(
                    type = Executor.class,
                    method = "query",
                    args = {MappedStatement.class, Object.class, RowBounds.class, ResultHandler.class}))
    class AtExecutor implements Interceptor {
        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            Object[] args = invocation.getArgs();
            MappedStatement ms = (MappedStatement) args[0];
            RowBounds bounds = (RowBounds) args[2];
            if (bounds.getOffset() != 1) {
                return invocation.proceed();
            }
            Executor executor = (Executor) invocation.getTarget();
            BoundSql bound = ms.getBoundSql(args[1]);
            ResultMap total = new ResultMap.Builder(
                            ms.getConfiguration(), ms.getId(), Long.class, new ArrayList<ResultMapping>())
                    .build();
            MappedStatement count = copy(ms, ms.getId() + "_total", ms.getSqlSource())
                    .resultMaps(List.of(total))
                    .build();
            BoundSql countSql = withSql(
                    ms, bound, "select count(*) from (" + bound.getSql() + ") counted", bound.getParameterMappings());
            see(executor.query(
                    count,
                    args[1],
                    RowBounds.DEFAULT,
                    null,
                    executor.createCacheKey(count, args[1], RowBounds.DEFAULT, countSql),
                    countSql));

            BoundSql page = withSql(
                    ms,
                    bound,
                    bound.getSql() + " limit " + bounds.getLimit() + " offset " + bounds.getOffset(),
                    bound.getParameterMappings());
            args[0] = copy(ms, ms.getId(), parameter -> page).build();
            args[2] = RowBounds.DEFAULT;
            return invocation.proceed();
        }
    }

    @Intercepts(
            @Signature(
                    type = StatementHandler.class,
                    method = "prepare",
                    args = {Connection.class, Integer.class}))
    class AtPrepare implements Interceptor {
        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            RoutingStatementHandler routing = (RoutingStatementHandler) invocation.getTarget();
            MetaObject meta = SystemMetaObject.forObject(routing);
            RowBounds bounds = (RowBounds) meta.getValue("delegate.rowBounds");
            if (bounds.getOffset() != 2) {
                return invocation.proceed();
            }
            BaseStatementHandler delegate = (BaseStatementHandler) meta.getValue("delegate");
            Field field = delegate.getClass().getSuperclass().getDeclaredField("mappedStatement");
            field.setAccessible(true);
            MappedStatement ms = (MappedStatement) field.get(delegate);
            BoundSql bound = delegate.getBoundSql();
            BoundSql countSql = new BoundSql(
                    ms.getConfiguration(),
                    "select count(*) from (" + bound.getSql() + ") counted",
                    bound.getParameterMappings(),
                    bound.getParameterObject());
            SystemMetaObject.forObject(countSql)
                    .setValue(
                            "metaParameters", SystemMetaObject.forObject(bound).getValue("metaParameters"));
            SystemMetaObject.forObject(countSql).setValue("additionalParameters", bound.getAdditionalParameters());
            try (PreparedStatement count = ((Connection) invocation.getArgs()[0]).prepareStatement(countSql.getSql())) {
                new DefaultParameterHandler(ms, bound.getParameterObject(), countSql).setParameters(count);
                try (ResultSet rows = count.executeQuery()) {
                    see(rows.next() ? rows.getInt(1) : -1);
                }
            }
            see(valuesOf(ms, bound));
            meta.setValue(
                    "delegate.boundSql.sql",
                    bound.getSql() + " limit " + bounds.getLimit() + " offset " + bounds.getOffset());
            meta.setValue("delegate.rowBounds.offset", RowBounds.NO_ROW_OFFSET);
            meta.setValue("delegate.rowBounds.limit", RowBounds.NO_ROW_LIMIT);
            return invocation.proceed();
        }
    }

    /** Finds the values as those pagers do that bind their count without a parameter handler. */
    private static List<Object> valuesOf(MappedStatement ms, BoundSql bound) {
        ErrorContext.instance()
                .activity("setting parameters")
                .object(ms.getParameterMap().getId());
        List<Object> values = new ArrayList<>();
        for (ParameterMapping mapping : bound.getParameterMappings()) {
            PropertyTokenizer path = new PropertyTokenizer(mapping.getProperty());
            values.add(bound.getAdditionalParameter(path.getName()));
        }
        return values;
    }

    @Override
    public Object run(TestDatabase db) {
        try (SqlSession session = open(db, new AtExecutor(), new AtPrepare()).openSession()) {
            for (int offset = 1; offset <= 2; offset++) {
                see(session.getMapper(Customers.class).within(new RowBounds(offset, 2)));
                see(session.selectList("byIds", Map.of("ids", List.of(1L, 2L, 4L)), new RowBounds(offset, 1)));
            }
        }
        return seen;
    }
}
