package io.sqlprovider.testkit;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import org.opentest4j.TestAbortedException;

/** Finds each server once per JVM: in the environment, else in Docker, else (PostgreSQL only) embedded. */
final class Servers {
    private static final String POSTGRESQL_URL = "TEST_POSTGRESQL_URL";
    private static final String MARIADB_URL = "TEST_MARIADB_URL";
    private static final String ORACLE_URL = "TEST_ORACLE_URL";
    private static final String SQLSERVER_URL = "TEST_SQLSERVER_URL";
    private static final String REDIS_URL = "TEST_REDIS_URL";
    private static final String REQUIRED = "TEST_REQUIRE_SERVERS";

    private Servers() {}

    static DatabaseServer postgres() {
        return Postgres.SERVER;
    }

    static DatabaseServer mariaDb() {
        return MariaDb.SERVER.orElseThrow(() -> missing("MariaDB", MARIADB_URL));
    }

    static DatabaseServer oracle() {
        return Oracle.SERVER.orElseThrow(() -> missing("Oracle", ORACLE_URL));
    }

    static DatabaseServer sqlServer() {
        return SqlServer.SERVER.orElseThrow(() -> missing("SQL Server", SQLSERVER_URL));
    }

    static boolean canReachOracle() {
        return given(ORACLE_URL).isPresent();
    }

    static boolean canReachSqlServer() {
        return given(SQLSERVER_URL).isPresent();
    }

    static URI redis() {
        return Redis.SERVER.orElseThrow(() -> missing("Redis", REDIS_URL));
    }

    // The lock time-outs make a transaction that a test left open fail the drop rather than hang the build.
    private static final class Postgres {
        static final DatabaseServer SERVER = new DatabaseServer(
                find(POSTGRESQL_URL, Docker.POSTGRESQL).orElseGet(Postgres::startEmbedded),
                "set lock_timeout = '20s'; set synchronous_commit = off");

        // The library stops the server when the JVM exits.
        private static String startEmbedded() {
            try {
                return EmbeddedPostgres.builder()
                        .setPGStartupWait(Duration.ofMinutes(1))
                        .start()
                        .getJdbcUrl("postgres", "postgres");
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot start the embedded PostgreSQL; set " + POSTGRESQL_URL, e);
            }
        }
    }

    private static final class MariaDb {
        static final Optional<DatabaseServer> SERVER = findOrReport("MariaDB", MARIADB_URL, Docker.MARIADB)
                .map(url -> new DatabaseServer(url, "set lock_wait_timeout = 20"));
    }

    private static final class Oracle {
        static final Optional<DatabaseServer> SERVER = findOnRequest(ORACLE_URL, Docker.ORACLE)
                .map(url -> new DatabaseServer(url, "alter session set ddl_lock_timeout = 20"));
    }

    private static final class SqlServer {
        static final Optional<DatabaseServer> SERVER = findOnRequest(SQLSERVER_URL, Docker.SQLSERVER)
                .map(url -> new DatabaseServer(url, "set lock_timeout 20000"));
    }

    private static final class Redis {
        static final Optional<URI> SERVER =
                findOrReport("Redis", REDIS_URL, Docker.REDIS).map(URI::create);
    }

    private static Optional<String> find(String variable, Docker container) {
        return given(variable).or(container::start);
    }

    /** For a server whose image is large or needs a licence, so that its container starts only if the variable asks. */
    private static Optional<String> findOnRequest(String variable, Docker container) {
        return given(variable).flatMap(url -> url.equals("docker") ? container.start() : Optional.of(url));
    }

    private static Optional<String> given(String variable) {
        return Optional.ofNullable(System.getenv(variable)).filter(url -> !url.isBlank());
    }

    private static Optional<String> findOrReport(String server, String variable, Docker container) {
        Optional<String> url = find(variable, container);
        if (url.isEmpty()) {
            System.err.println(missing(server, variable).getMessage());
        }
        return url;
    }

    private static RuntimeException missing(String server, String variable) {
        String reason = variable + " is not set and Docker is not running";
        return Boolean.parseBoolean(System.getenv(REQUIRED))
                ? new IllegalStateException(REQUIRED + " forbids skipping the " + server + " tests, but " + reason)
                : new TestAbortedException("Skipping the " + server + " tests: " + reason);
    }
}
