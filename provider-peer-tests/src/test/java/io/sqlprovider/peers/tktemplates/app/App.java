package io.sqlprovider.peers.tktemplates.app;

import io.sqlprovider.testkit.TestDatabase;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Supplier;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactory;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;
import tk.mybatis.mapper.common.Mapper;
import tk.mybatis.mapper.mapperhelper.MapperHelper;

/** Sets tk.mybatis up as its manual does without Spring. */
final class App {
    private App() {}

    static SqlSessionFactory factory(TestDatabase db, Map<String, String> settings, Class<?>... mappers) {
        Configuration configuration =
                new Configuration(new Environment("test", new JdbcTransactionFactory(), db.dataSource()));
        for (Class<?> mapper : mappers) {
            configuration.addMapper(mapper);
        }
        SqlSessionFactory factory = new SqlSessionFactoryBuilder().build(configuration);
        Properties properties = new Properties();
        properties.putAll(settings);
        MapperHelper helper = new MapperHelper();
        helper.setProperties(properties);
        helper.registerMapper(Mapper.class);
        helper.processConfiguration(factory.getConfiguration());
        return factory;
    }

    static SqlSession open(TestDatabase db, Class<?>... mappers) {
        return factory(db, Map.of(), mappers).openSession(true);
    }

    /** Returns each value as text. */
    static List<String> seen(Object... values) {
        return Arrays.stream(values).map(String::valueOf).toList();
    }

    static String outcome(Supplier<Object> call) {
        try {
            return String.valueOf(call.get());
        } catch (RuntimeException e) {
            return "refused";
        }
    }
}
