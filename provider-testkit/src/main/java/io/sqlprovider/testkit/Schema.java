package io.sqlprovider.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.UUID;

/** A place for one test's tables, how to reach it, and how to remove it. */
record Schema(String url, String username, String password, Runnable drop) {
    static Schema create(Engine engine) {
        String name = "t_" + UUID.randomUUID().toString().replace("-", "").substring(0, 16);
        return switch (engine) {
            case H2 -> inH2(name);
            case SQLITE -> inSqlite(name);
            case POSTGRESQL -> inPostgres(Servers.postgres(), name);
            case MARIADB -> inMariaDb(Servers.mariaDb(), name);
            case HSQLDB -> inHsqldb(name);
            case DERBY -> DerbySchemas.create(name);
            case ORACLE -> inOracle(Servers.oracle(), name);
            case SQLSERVER -> inSqlServer(Servers.sqlServer(), name);
        };
    }

    /** Runs a statement on a connection of its own. */
    static void execute(String url, String sql) {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot run '" + sql + "' on " + url, e);
        }
    }

    private static Schema inH2(String name) {
        String url = "jdbc:h2:mem:" + name + ";DB_CLOSE_DELAY=-1;USER=sa";
        return new Schema(url, "sa", "", () -> execute(url, "shutdown"));
    }

    // With row versions, so that a second connection can read while the first is in a transaction.
    private static Schema inHsqldb(String name) {
        String url = "jdbc:hsqldb:mem:" + name + ";hsqldb.tx=mvcc;user=SA";
        return new Schema(url, "SA", "", () -> execute(url, "shutdown"));
    }

    // A file with a write-ahead log, so that a second connection can read while the first is in a transaction.
    private static Schema inSqlite(String name) {
        Path file = Path.of(System.getProperty("java.io.tmpdir"), name + ".sqlite");
        String url = "jdbc:sqlite:" + file + "?journal_mode=WAL&synchronous=OFF&foreign_keys=true&busy_timeout=10000";
        return new Schema(url, "", "", () -> {
            try {
                for (String suffix : List.of("", "-wal", "-shm")) {
                    Files.deleteIfExists(Path.of(file + suffix));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static Schema inPostgres(DatabaseServer server, String name) {
        server.execute("create schema " + name);
        String url = server.url("currentSchema=" + name + "&options=-c%20synchronous_commit=off");
        return new Schema(
                url, server.username(), server.password(), () -> server.execute("drop schema " + name + " cascade"));
    }

    private static Schema inMariaDb(DatabaseServer server, String name) {
        server.execute("create database " + name + " character set utf8mb4");
        return new Schema(
                server.urlOfDatabase(name),
                server.username(),
                server.password(),
                () -> server.execute("drop database " + name));
    }

    // In Oracle a schema is a user.
    private static Schema inOracle(DatabaseServer server, String name) {
        String password = "P" + UUID.randomUUID().toString().replace("-", "").substring(0, 24);
        server.execute("create user " + name + " identified by " + password);
        server.execute("grant create session, create view, resource, unlimited tablespace to " + name);
        return new Schema(
                server.urlOfOracleUser(name, password),
                name,
                password,
                () -> server.execute("drop user " + name + " cascade"));
    }

    // A database, because a URL cannot select a schema. Snapshots let one connection read while another writes.
    private static Schema inSqlServer(DatabaseServer server, String name) {
        server.execute("create database " + name);
        server.execute("alter database " + name + " set read_committed_snapshot on");
        return new Schema(server.urlOfSqlServerDatabase(name), server.username(), server.password(), () -> {
            server.execute("alter database " + name + " set single_user with rollback immediate");
            server.execute("drop database " + name);
        });
    }
}
