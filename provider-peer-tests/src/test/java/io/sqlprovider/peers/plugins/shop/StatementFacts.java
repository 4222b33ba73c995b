package io.sqlprovider.peers.plugins.shop;

import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import java.util.Map;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.annotations.SelectProvider;
import org.apache.ibatis.executor.BatchResult;
import org.apache.ibatis.executor.Executor;
import org.apache.ibatis.mapping.BoundSql;
import org.apache.ibatis.mapping.MappedStatement;
import org.apache.ibatis.mapping.SqlSource;
import org.apache.ibatis.plugin.Interceptor;
import org.apache.ibatis.plugin.Intercepts;
import org.apache.ibatis.plugin.Invocation;
import org.apache.ibatis.plugin.Signature;
import org.apache.ibatis.scripting.defaults.RawSqlSource;
import org.apache.ibatis.scripting.xmltags.DynamicSqlSource;
import org.apache.ibatis.scripting.xmltags.XMLLanguageDriver;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.ExecutorType;
import org.apache.ibatis.session.ResultHandler;
import org.apache.ibatis.session.RowBounds;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactory;

/** What plugins and batch code ask a statement about. */
public class StatementFacts extends Shop {
    /** SQL of each further kind. */
    public interface Kinds {
        @Select("select * from ${table}")
        List<Customer> substituted(@Param("table") String table);

        @Select("<script>select * from customer where id &lt; #{id}</script>")
        List<Customer> scriptWithoutElements(long id);

        @SelectProvider(type = Kinds.class, method = "sql")
        List<Customer> provided();

        static String sql() {
            return "select * from customer";
        }
    }

    private static String kindOf(SqlSource source) {
        return source instanceof DynamicSqlSource ? "dynamic" : source instanceof RawSqlSource ? "raw" : "other";
    }

    @Intercepts(
            @Signature(
                    type = Executor.class,
                    method = "query",
                    args = {MappedStatement.class, Object.class, RowBounds.class, ResultHandler.class}))
    class Look implements Interceptor {
        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            MappedStatement ms = (MappedStatement) invocation.getArgs()[0];
            Object parameter = invocation.getArgs()[1];
            BoundSql bound = ms.getBoundSql(parameter);
            see(shortId(ms) + " " + kindOf(ms.getSqlSource()));
            if (shortId(ms).equals("byIds")) {
                see(((Map<?, ?>) bound.getAdditionalParameter("_parameter")).get("ids"));
            }
            return invocation.proceed();
        }
    }

    @Override
    public Object run(TestDatabase db) {
        SqlSessionFactory factory = open(db, new Look());
        Configuration configuration = factory.getConfiguration();
        configuration.addMapper(Kinds.class);
        try (SqlSession session = factory.openSession(ExecutorType.BATCH)) {
            Customers customers = session.getMapper(Customers.class);
            customers.byPhone("111");
            customers.byIds(List.of(1L));
            Kinds kinds = session.getMapper(Kinds.class);
            kinds.substituted("customer");
            kinds.scriptWithoutElements(2);
            kinds.provided();
            customers.note("a");
            for (BatchResult result : session.flushStatements()) {
                MappedStatement ms = result.getMappedStatement();
                see(shortId(ms) + " " + ms.getSqlCommandType());
            }
        }
        for (String script : List.of("select #{a}", "select ${a}", "<script>select 1<where/></script>")) {
            see(kindOf(new XMLLanguageDriver().createSqlSource(configuration, script, Object.class)));
        }
        return seen;
    }
}
