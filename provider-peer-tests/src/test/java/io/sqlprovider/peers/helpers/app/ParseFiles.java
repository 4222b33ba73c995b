package io.sqlprovider.peers.helpers.app;

import io.sqlprovider.peers.helpers.app.mappers.Excluded;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.ibatis.binding.MapperRegistry;
import org.apache.ibatis.builder.xml.XMLConfigBuilder;
import org.apache.ibatis.builder.xml.XMLMapperBuilder;
import org.apache.ibatis.cache.Cache;
import org.apache.ibatis.cache.impl.PerpetualCache;
import org.apache.ibatis.io.Resources;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.session.SqlSessionManager;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;

/** Builds a configuration by hand, from files that it parses before and after the factory exists. */
public class ParseFiles implements Scenario {
    public interface Counts {
        int all();
    }

    public static class CountingCache extends PerpetualCache {
        static final AtomicInteger PUTS = new AtomicInteger();

        public CountingCache(String id) {
            super(id);
        }

        @Override
        public void putObject(Object key, Object value) {
            PUTS.incrementAndGet();
            super.putObject(key, value);
        }
    }

    @Override
    public Object run(TestDatabase db) throws IOException {
        db.execute("create table note (id int)", "insert into note values (7)");
        Seen seen = new Seen();
        Properties variables = new Properties();
        variables.put("prefix", "shop.");
        XMLConfigBuilder builder =
                new XMLConfigBuilder(Resources.getResourceAsReader(Seen.FOLDER + "config.xml"), null, variables);
        Configuration configuration = builder.parse();
        seen.note("setting", () -> builder.getConfiguration().getLogPrefix());
        seen.note("second parse", builder::parse);
        configuration.setEnvironment(new Environment("test", new JdbcTransactionFactory(), db.dataSource()));
        parse(configuration, "counts.xml");
        parse(configuration, "counts.xml");

        MapperRegistry registry = configuration.getMapperRegistry();
        seen.note("mappers", () -> registry.getMappers().stream()
                .map(Class::getSimpleName)
                .sorted()
                .toList());
        registry.addMapper(Excluded.class);
        seen.note("added", () -> configuration.getMapperRegistry().hasMapper(Excluded.class));

        SqlSessionManager sessions = SqlSessionManager.newInstance(new SqlSessionFactoryBuilder().build(configuration));
        CountingCache.PUTS.set(0);
        Counts counts = registry.getMapper(Counts.class, sessions);
        seen.note("cached", () -> List.of(counts.all(), counts.all(), CountingCache.PUTS.get()));
        parse(configuration, "later.xml");
        seen.note("later file", () -> sessions.selectOne("later.max", 9));

        Cache cache = new PerpetualCache("a");
        cache.putObject("k", "v");
        seen.note(
                "cache",
                () -> List.of(
                        cache.getId(),
                        cache.getObject("k"),
                        cache.getSize(),
                        cache.removeObject("k"),
                        cache.getSize(),
                        cache.equals(new PerpetualCache("a"))));

        Resources.setCharset(StandardCharsets.ISO_8859_1);
        try (BufferedReader text =
                new BufferedReader(Resources.getResourceAsReader(Seen.FOLDER + "accent.properties"))) {
            seen.note("charset", () -> Resources.getCharset() + " " + text.readLine());
        } finally {
            Resources.setCharset(null);
        }
        return seen.values;
    }

    private static void parse(Configuration configuration, String name) throws IOException {
        try (InputStream xml = Resources.getResourceAsStream(Seen.FOLDER + name)) {
            new XMLMapperBuilder(xml, configuration, name, configuration.getSqlFragments()).parse();
        }
    }
}
