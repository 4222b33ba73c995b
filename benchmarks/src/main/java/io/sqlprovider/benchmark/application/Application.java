package io.sqlprovider.benchmark.application;

import io.sqlprovider.benchmark.contender.Contender;
import io.sqlprovider.benchmark.contender.NewerMyBatis;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The classes that {@link Generator} wrote. While it is open, they are on the thread's context class loader. */
public final class Application implements AutoCloseable {
    private static final int ROUNDS = 25;
    private static final int CALLS = 4;

    private final ClassLoader before = Thread.currentThread().getContextClassLoader();
    private final URLClassLoader loader;
    private final int size;

    /** Uses the first {@code size} mappers in the folder. */
    public Application(Path folder, int size) throws IOException {
        this.loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, Application.class.getClassLoader());
        this.size = size;
        Thread.currentThread().setContextClassLoader(loader);
    }

    public Class<?> mapper(int n) throws ClassNotFoundException {
        return loader.loadClass("generated.Mapper" + n);
    }

    private Class<?> entity(int n) throws ClassNotFoundException {
        return loader.loadClass("generated.Entity" + n);
    }

    /** Builds a factory of all the mappers: SQL Provider's, or else that of a version of MyBatis. */
    public Mappers start(Contender contender, DataSource pool) throws ClassNotFoundException {
        List<Class<?>> mappers = new ArrayList<>();
        for (int n = 0; n < size; n++) {
            mappers.add(mapper(n));
        }
        if (contender == Contender.NEWER_MYBATIS) {
            return (Mappers) NewerMyBatis.create(OfMyBatis.class, List.of(List.class, DataSource.class), mappers, pool);
        }
        return contender == Contender.PROVIDER ? new OfProvider(mappers, pool) : new OfMyBatis(mappers, pool);
    }

    /** Runs every statement many times through a library, so that none of its call sites has seen only one type. */
    public void exercise(Contender contender, DataSource pool) throws ReflectiveOperationException {
        Visit visit =
                switch (contender) {
                    // Hand-written code shares no call site between statements.
                    case JDBC -> (n, key) -> {};

                    case JDBC_CLIENT -> through(JdbcClient.create(pool));
                    case JDBI -> through(Jdbi.create(pool));
                    default -> through(start(contender, pool));
                };
        for (int round = 0; round < ROUNDS; round++) {
            for (int n = 0; n < size; n++) {
                visit.run(n, 1 + round);
            }
        }
    }

    private Visit through(Mappers mappers) {
        return (n, key) -> {
            Class<?> mapper = mapper(n);
            Class<?> type = entity(n);
            for (String name : List.of("all", "maps", "grouped", "count")) {
                mappers.call(mapper, mapper.getMethod(name));
            }
            Object entity = mappers.call(mapper, mapper.getMethod("find", long.class), key);
            for (int i = 1; i < CALLS; i++) {
                mappers.call(mapper, mapper.getMethod("find", long.class), key + i);
            }
            mappers.call(mapper, mapper.getMethod("search", type), entity);
            mappers.call(mapper, mapper.getMethod("among", List.class, int.class), List.of(key, key + 1, key + 2), 2);
            mappers.call(mapper, mapper.getMethod("insert", type), entity);
            mappers.call(mapper, mapper.getMethod("update", type), entity);
            mappers.call(
                    mapper,
                    mapper.getMethod("delete", long.class),
                    type.getMethod("getId").invoke(entity));
        };
    }

    private Visit through(JdbcClient client) {
        return (n, key) -> {
            for (int i = 0; i < CALLS; i++) {
                client.sql("select * from item where id <= ?")
                        .param(key)
                        .query(entity(n))
                        .list();
            }
        };
    }

    private Visit through(Jdbi jdbi) {
        return (n, key) -> {
            Class<?> type = entity(n);
            for (int i = 0; i < CALLS; i++) {
                jdbi.useHandle(handle -> handle.select("select * from item where id <= ?", key)
                        .mapToBean(type)
                        .list());
            }
        };
    }

    @Override
    public void close() throws IOException {
        Thread.currentThread().setContextClassLoader(before);
        loader.close();
    }

    private interface Visit {
        void run(int mapper, long key) throws ReflectiveOperationException;
    }
}
