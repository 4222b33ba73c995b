package io.sqlprovider.peers.plugins.shop;

import com.github.pagehelper.Page;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.apache.ibatis.mapping.BoundSql;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.mapping.MappedStatement;
import org.apache.ibatis.mapping.ParameterMapping;
import org.apache.ibatis.mapping.SqlSource;
import org.apache.ibatis.plugin.Interceptor;
import org.apache.ibatis.reflection.MetaObject;
import org.apache.ibatis.reflection.SystemMetaObject;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.SqlSessionFactory;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;

/** Sets the database and the configuration up, and holds what most plugins need. */
abstract class Shop implements Scenario {
    final List<Object> seen = new ArrayList<>();

    static void createTables(TestDatabase db) {
        db.execute(
                "create table customer (id {identity}, name varchar(20), phone varchar(40), tenant int, author varchar(20))",
                "create table journal (line varchar(80))",
                "insert into customer (name, phone, tenant, author) values ('Ann', '111', 1, 'eve'), ('Bob', '222', 2, 'eve'), ('Cy', '333', 1, 'max'), ('Di', '444', 1, 'eve')");
    }

    static SqlSessionFactory open(TestDatabase db, Interceptor... plugins) {
        createTables(db);
        Configuration configuration =
                new Configuration(new Environment("test", new JdbcTransactionFactory(), db.dataSource()));
        configuration.addMapper(Customers.class);
        for (Interceptor plugin : plugins) {
            configuration.addInterceptor(plugin);
        }
        return new SqlSessionFactoryBuilder().build(configuration);
    }

    void see(Object what) {
        seen.add(String.valueOf(what));
    }

    void seePage(List<Customer> page) {
        see(new ArrayList<>(page) + " of " + ((Page<Customer>) page).getTotal());
    }

    /** Looks through the proxies of other plugins. */
    static MetaObject unwrap(Object target) {
        MetaObject meta = SystemMetaObject.forObject(target);
        while (Proxy.isProxyClass(meta.getOriginalObject().getClass())) {
            // The path "h.target" works on MyBatis only with --add-opens.
            meta = SystemMetaObject.forObject(Proxy.getInvocationHandler(meta.getOriginalObject()))
                    .metaObjectForProperty("target");
        }
        return meta;
    }

    static String shortId(MappedStatement statement) {
        return statement.getId().substring(statement.getId().lastIndexOf('.') + 1);
    }

    static MappedStatement.Builder copy(MappedStatement ms, String id, SqlSource source) {
        MappedStatement.Builder builder =
                new MappedStatement.Builder(ms.getConfiguration(), id, source, ms.getSqlCommandType());
        builder.resource(ms.getResource());
        builder.fetchSize(ms.getFetchSize());
        builder.statementType(ms.getStatementType());
        builder.keyGenerator(ms.getKeyGenerator());
        if (ms.getKeyProperties() != null) {
            builder.keyProperty(String.join(",", ms.getKeyProperties()));
        }
        builder.timeout(ms.getTimeout());
        builder.parameterMap(ms.getParameterMap());
        builder.resultMaps(ms.getResultMaps());
        builder.resultSetType(ms.getResultSetType());
        builder.cache(ms.getCache());
        builder.lang(ms.getLang());
        builder.flushCacheRequired(ms.isFlushCacheRequired());
        builder.useCache(ms.isUseCache());
        return builder;
    }

    static BoundSql withSql(MappedStatement ms, BoundSql old, String sql, List<ParameterMapping> mappings) {
        BoundSql bound = new BoundSql(ms.getConfiguration(), sql, mappings, old.getParameterObject());
        for (ParameterMapping mapping : old.getParameterMappings()) {
            if (old.hasAdditionalParameter(mapping.getProperty())) {
                bound.setAdditionalParameter(mapping.getProperty(), old.getAdditionalParameter(mapping.getProperty()));
            }
        }
        return bound;
    }
}
