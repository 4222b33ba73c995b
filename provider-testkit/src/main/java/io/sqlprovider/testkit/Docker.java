package io.sqlprovider.testkit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.mariadb.MariaDBContainer;
import org.testcontainers.mssqlserver.MSSQLServerContainer;
import org.testcontainers.oracle.OracleContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** The servers that can run in a container. Testcontainers removes them when the JVM exits. */
enum Docker {
    POSTGRESQL,
    MARIADB,
    ORACLE,
    SQLSERVER,
    REDIS;

    private static boolean isRunning() {
        return Daemon.RUNNING;
    }

    /** Starts the server and returns its URL, or nothing if Docker is not running. */
    Optional<String> start() {
        if (!isRunning()) {
            return Optional.empty();
        }
        return Optional.of(
                switch (this) {
                    case POSTGRESQL -> startPostgres();
                    case MARIADB -> startMariaDb();
                    case ORACLE -> startOracle();
                    case SQLSERVER -> startSqlServer();
                    case REDIS -> startRedis();
                });
    }

    // Testcontainers takes seconds and logs errors to find out that there is no Docker, so look for a trace of it
    // first.
    private static boolean mayBeInstalled() {
        String home = System.getProperty("user.home");
        return System.getenv("DOCKER_HOST") != null
                || System.getProperty("os.name").startsWith("Windows")
                || Stream.of(
                                "/var/run/docker.sock",
                                System.getenv("XDG_RUNTIME_DIR") + "/docker.sock",
                                home + "/.docker/run/docker.sock",
                                home + "/.docker/desktop/docker.sock",
                                home + "/.testcontainers.properties")
                        .anyMatch(path -> Files.exists(Path.of(path)));
    }

    private static String startPostgres() {
        PostgreSQLContainer container = new PostgreSQLContainer("postgres:17-alpine");
        container.start();
        return "jdbc:postgresql://" + address(container, 5432) + "/" + container.getDatabaseName() + "?user="
                + container.getUsername() + "&password=" + container.getPassword();
    }

    // Only root may create databases; the container gives it the same password as the ordinary user.
    private static String startMariaDb() {
        MariaDBContainer container = new MariaDBContainer("mariadb:10.11");
        container.start();
        return "jdbc:mariadb://" + address(container, 3306) + "/" + container.getDatabaseName() + "?user=root&password="
                + container.getPassword();
    }

    // Only SYSTEM may create users; the container gives it the same password as the ordinary user.
    private static String startOracle() {
        OracleContainer container = new OracleContainer("gvenzl/oracle-free:23-slim-faststart");
        container.withStartupTimeout(Duration.ofMinutes(5)).start();
        return "jdbc:oracle:thin:system/" + container.getPassword() + "@//" + address(container, 1521) + "/"
                + container.getDatabaseName();
    }

    // The image starts only if Microsoft's licence is accepted. CONTRIBUTING.md says so, and how to leave it out.
    private static String startSqlServer() {
        MSSQLServerContainer container = new MSSQLServerContainer("mcr.microsoft.com/mssql/server:2022-latest");
        container.acceptLicense().start();
        return "jdbc:sqlserver://" + address(container, 1433) + ";encrypt=false;user=" + container.getUsername()
                + ";password=" + container.getPassword();
    }

    private static String startRedis() {
        GenericContainer<?> container = new GenericContainer<>("redis:7-alpine");
        container.addExposedPort(6379);
        container.start();
        return "redis://" + address(container, 6379);
    }

    private static String address(GenericContainer<?> container, int port) {
        return container.getHost() + ":" + container.getMappedPort(port);
    }

    /** Looks for Docker once, when a server is first needed that has no URL. */
    private static final class Daemon {
        static final boolean RUNNING =
                mayBeInstalled() && DockerClientFactory.instance().isDockerAvailable();
    }
}
