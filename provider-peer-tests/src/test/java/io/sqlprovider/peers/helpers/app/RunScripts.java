package io.sqlprovider.peers.helpers.app;

import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Consumer;
import org.apache.ibatis.jdbc.ScriptRunner;

/** Runs scripts, and notes the logs, the failure and the rows that each leaves. */
public class RunScripts implements Scenario {
    private final Seen seen = new Seen();

    @Override
    public Object run(TestDatabase db) throws SQLException {
        db.execute("create table note (id int, body varchar(20))");
        run(
                db,
                "comments",
                "-- a;\n  // b\n\ninsert into note -- c\n  -- d\n\n values (1, 'x;y') ; -- e\nselect id as n, body as b from note;",
                runner -> {});
        run(
                db,
                "two lines",
                "insert into note values (1, null);\r\ninsert into note values (2, '--');\r\n",
                runner -> runner.setRemoveCRs(true));
        run(db, "delimiter in a comment", "insert into note values (1, 'a') -- done;\n", runner -> {});
        run(
                db,
                "no last delimiter",
                "insert into note values (1, 'a');\ninsert into note values (2, 'b')",
                runner -> {});
        String broken = "insert into note values (1, 'a');\nbroken;\ninsert into note values (2, 'b');";
        run(db, "goes on", broken, runner -> runner.setAutoCommit(true));
        run(db, "stops", broken, runner -> runner.setStopOnError(true));
        run(db, "stops after a commit", broken, runner -> {
            runner.setStopOnError(true);
            runner.setAutoCommit(true);
        });
        run(
                db,
                "new delimiter",
                "-- @DELIMITER $$\ninsert into note values (1, ';')\n$$\n--//@delimiter ;\n-- no @DELIMITER !\ninsert into note values (2, '$$');",
                runner -> {});
        run(db, "full line", "insert into note values (1, 'GO')\n GO \n", runner -> {
            runner.setDelimiter("GO");
            runner.setFullLineDelimiter(true);
        });
        run(db, "full script", "-- a\ninsert into note\nvalues (1, 'a')", runner -> {
            runner.setSendFullScript(true);
            runner.setEscapeProcessing(false);
        });
        run(
                db,
                "warning",
                "drop table if exists absent;\ninsert into note values (1, 'a');",
                runner -> runner.setThrowWarning(true));
        run(db, "no writers", broken, runner -> {
            runner.setAutoCommit(true);
            runner.setLogWriter(null);
            runner.setErrorLogWriter(null);
        });
        return seen.values;
    }

    private void run(TestDatabase db, String name, String script, Consumer<ScriptRunner> settings) throws SQLException {
        StringWriter log = new StringWriter();
        StringWriter errors = new StringWriter();
        try (Connection connection = db.dataSource().getConnection()) {
            ScriptRunner runner = new ScriptRunner(connection);
            runner.setLogWriter(new PrintWriter(log));
            runner.setErrorLogWriter(new PrintWriter(errors));
            settings.accept(runner);
            seen.attempt(name, () -> runner.runScript(new StringReader(script)));
            seen.note(name + " auto-commit", connection::getAutoCommit);
        }
        seen.note(name + " log", log::toString);
        seen.note(name + " first error", () -> errors.toString().lines().findFirst());
        seen.note(name + " rows", () -> db.rows("select * from note order by id"));
        db.execute("delete from note");
    }
}
