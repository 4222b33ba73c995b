package io.sqlprovider.internal.cache;

import io.sqlprovider.internal.base.sqltext.Flavor;
import io.sqlprovider.session.Environment;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds out which database a session's connection leads to, and its isolation level. Asking can take a round trip, so
 * an answer is kept until the transaction ends. Not thread-safe.
 */
final class ConnectionFacts {
    /**
     * The data sources whose connections all lead to the same place. Any other class, also a subclass or a proxy of one of
     * these, may choose a database or a schema for each connection.
     */
    private static final Set<String> PLAIN_DATA_SOURCES = Set.of(
            "com.alibaba.druid.pool.DruidDataSource",
            "com.alibaba.druid.spring.boot.autoconfigure.DruidDataSourceWrapper",
            "com.alibaba.druid.spring.boot3.autoconfigure.DruidDataSourceWrapper",
            "com.mchange.v2.c3p0.ComboPooledDataSource",
            "com.mysql.cj.jdbc.MysqlDataSource",
            "com.zaxxer.hikari.HikariDataSource",
            "io.sqlprovider.internal.read.DriverDataSource",
            "org.apache.commons.dbcp2.BasicDataSource",
            "org.apache.tomcat.dbcp.dbcp2.BasicDataSource",
            "org.apache.tomcat.jdbc.pool.DataSource",
            "org.h2.jdbcx.JdbcConnectionPool",
            "org.h2.jdbcx.JdbcDataSource",
            "org.mariadb.jdbc.MariaDbDataSource",
            "org.mariadb.jdbc.MariaDbPoolDataSource",
            "org.postgresql.ds.PGSimpleDataSource",
            "org.springframework.jdbc.datasource.DriverManagerDataSource",
            "org.springframework.jdbc.datasource.SimpleDriverDataSource",
            "org.sqlite.SQLiteDataSource");

    private final SharedCaches caches;
    private final CacheHost host;
    private @Nullable DatabaseIdentity database;
    private @Nullable Flavor flavor;
    private @Nullable Integer isolation;
    private boolean altered;

    ConnectionFacts(SharedCaches caches, CacheHost host) {
        this.caches = caches;
        this.host = host;
    }

    /** The next statement belongs to another transaction, and may run on another connection. */
    void forget() {
        database = null;
        flavor = null;
        isolation = null;
    }

    /** Something that we cannot follow, such as {@code USE} or {@code SET}, may have changed the connection. */
    void mayBeAltered() {
        altered = true;
        database = null;
        isolation = null;
    }

    Flavor flavor(@Nullable Environment environment) throws SQLException {
        if (flavor == null) {
            DatabaseIdentity known = hasFreshPlainConnection(environment) ? caches.databaseOf(environment) : null;
            flavor = known != null ? known.flavor() : DatabaseIdentity.flavorOf(host.connection());
        }
        return flavor;
    }

    /** Opens the connection, unless another session has already seen where the same plain data source leads. */
    DatabaseIdentity database(@Nullable Environment environment) throws SQLException {
        if (database != null) {
            return database;
        }
        boolean plain = hasFreshPlainConnection(environment);
        DatabaseIdentity found = plain ? caches.databaseOf(environment) : null;
        if (found == null) {
            found = DatabaseIdentity.of(host.connection());
            isolation = found.isolation();
            // A replica can be promoted.
            if (plain && !found.hasSeveralHosts() && !found.isReplica()) {
                caches.remember(environment, found);
            }
        }
        database = found;
        return found;
    }

    /** A transaction may have set its own schema before its first mapper call. */
    private boolean hasFreshPlainConnection(@Nullable Environment environment) {
        return !altered
                && environment != null
                && PLAIN_DATA_SOURCES.contains(
                        environment.getDataSource().getClass().getName())
                && host.isOutsideTransaction();
    }

    /** Returns one of the levels that {@link Connection} names, or a driver's own. */
    int isolation() throws SQLException {
        if (isolation == null) {
            isolation = host.connection().getTransactionIsolation();
        }
        return isolation;
    }
}
