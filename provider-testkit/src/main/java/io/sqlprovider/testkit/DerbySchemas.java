package io.sqlprovider.testkit;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The tests' schemas in Derby. They share one database in memory, because Derby is slow to create and to drop a
 * database.
 */
final class DerbySchemas {
    private static final String URL = "jdbc:derby:memory:tests";

    /** Finds a statement to drop each object of a schema. Derby has no {@code DROP SCHEMA … CASCADE}. */
    private static final String DROPS = """
            select drop_sql from sys.sysschemas s, (
                select 1, schemaid, 'drop trigger "' || triggername || '"' from sys.systriggers
                union all
                select 2, t.schemaid, 'alter table "' || tablename || '" drop constraint "' || constraintname || '"'
                from sys.sysconstraints c join sys.systables t on t.tableid = c.tableid where c.type = 'F'
                union all
                select 3, schemaid,
                    case tabletype when 'V' then 'drop view "' when 'A' then 'drop synonym "' else 'drop table "' end
                    || tablename || '"'
                from sys.systables
                union all
                select 4, schemaid,
                    case aliastype when 'F' then 'drop function "' else 'drop procedure "' end || alias || '"'
                from sys.sysaliases where aliastype in ('F', 'P')
                union all
                select 5, schemaid, 'drop sequence "' || sequencename || '" restrict'
                from sys.syssequences
            ) o (step, schemaid, drop_sql)
            where o.schemaid = s.schemaid and s.schemaname = ? order by step""";

    static {
        // Derby would write derby.log into the working directory.
        System.setProperty("derby.stream.error.method", "java.io.OutputStream.nullOutputStream");
        // A transaction that a test left open then fails the drop, and does not hold up the build for a minute.
        System.getProperties().putIfAbsent("derby.locks.waitTimeout", "10");
        System.setProperty("derby.locks.deadlockTimeout", "1");
    }

    private DerbySchemas() {}

    /** A connection starts in the schema that is named after its user. */
    static Schema create(String name) {
        String url = URL + ";user=" + name;
        Schema.execute(url + ";create=true", "create schema " + name);
        return new Schema(url, name, "", () -> drop(url, name));
    }

    private static void drop(String url, String name) {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            List<String> drops = new ArrayList<>();
            // Derby compiles a statement again for each current schema, so this one always runs in the same.
            statement.execute("set schema sys");
            try (PreparedStatement query = connection.prepareStatement(DROPS)) {
                query.setString(1, name.toUpperCase(Locale.ROOT));
                try (ResultSet rows = query.executeQuery()) {
                    while (rows.next()) {
                        drops.add(rows.getString(1));
                    }
                }
            }
            statement.execute("set schema " + name);
            runInAnyOrder(drops, statement);
            statement.execute("drop schema " + name + " restrict");
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot drop " + name, e);
        }
    }

    /** An object cannot be dropped while a view depends on it, so what fails is tried again after the rest. */
    private static void runInAnyOrder(List<String> drops, Statement statement) throws SQLException {
        List<String> failed = new ArrayList<>();
        for (String sql : drops) {
            try {
                statement.execute(sql);
            } catch (SQLException e) {
                failed.add(sql);
                if (failed.size() == drops.size()) {
                    throw e;
                }
            }
        }
        if (!failed.isEmpty()) {
            runInAnyOrder(failed, statement);
        }
    }
}
