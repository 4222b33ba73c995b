package io.sqlprovider.benchmark.workload;

import io.sqlprovider.benchmark.contender.Contender;
import io.sqlprovider.benchmark.contender.InSpring;
import io.sqlprovider.benchmark.data.Database;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestRedis;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** What a workload runs on. */
public final class Stage implements AutoCloseable {
    private final Engine engine;
    private final Database database;
    private @Nullable InSpring spring;
    private @Nullable TestRedis redis;
    private @Nullable InSpring springWithRedis;

    public Stage(Engine engine) {
        this.engine = engine;
        database = new Database(engine);
    }

    public Database database() {
        return database;
    }

    public DataSource pool() {
        return database.dataSource();
    }

    /**
     * MyBatis 3.6 has PostgreSQL describe each statement, for which the driver drops the server's plan of it. On a shared
     * connection, whoever sends the same text next would pay for parsing and planning it again.
     */
    DataSource poolOf(Contender who) {
        return engine == Engine.POSTGRESQL && who == Contender.NEWER_MYBATIS ? database.secondDataSource() : pool();
    }

    InSpring spring() {
        if (spring == null) {
            spring = new InSpring(pool());
        }
        return spring;
    }

    InSpring springWithRedis() {
        if (springWithRedis == null) {
            redis = TestRedis.create();
            springWithRedis = new InSpring(
                    pool(),
                    "spring.data.redis.url=" + redis.url(),
                    "provider.cache.redis.enabled=true",
                    "provider.cache.redis.key-prefix=" + redis.keyPrefix());
        }
        return springWithRedis;
    }

    @Override
    public void close() {
        if (springWithRedis != null) {
            springWithRedis.close();
        }
        if (redis != null) {
            redis.close();
        }
        if (spring != null) {
            spring.close();
        }
        database.close();
    }
}
