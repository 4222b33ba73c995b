package io.sqlprovider.compat.jdbc;

import static io.sqlprovider.testkit.Engine.H2;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;

/** Where the runners do more than MyBatis's. The rest is compared with them in the peer tests. */
class RunnersTest {
    private final StringWriter errors = new StringWriter();

    @DatabaseTest(H2)
    void aDelimiterAmidACommentDoesNotCutOffTheWhere(TestDatabase db) throws SQLException {
        db.execute("create table note (id int)", "insert into note values (1), (2)");

        run(db, "delete from note -- old; unused\nwhere id = 1;");

        assertThat(db.column(Integer.class, "select id from note")).containsExactly(2);
    }

    @DatabaseTest(H2)
    void textAfterTheLastDelimiterIsReportedUnlessItIsAComment(TestDatabase db) throws SQLException {
        run(db, "\uFEFFselect 1; -- fine\nselect 2; select 3");

        assertThat(errors.toString().lines())
                .singleElement()
                .asString()
                .startsWith("Not run")
                .endsWith("select 3");
    }

    @DatabaseTest(H2)
    void aPlainNullIsBound(TestDatabase db) throws SQLException {
        db.execute("create table note (id int, body varchar(9))");

        try (Connection connection = db.dataSource().getConnection()) {
            new SqlRunner(connection).insert("insert into note values (?, ?)", 1, null);
        }

        assertThat(db.rows("select * from note")).containsExactly(Arrays.asList(1L, null));
    }

    private void run(TestDatabase db, String script) throws SQLException {
        try (Connection connection = db.dataSource().getConnection()) {
            ScriptRunner runner = new ScriptRunner(connection);
            runner.setLogWriter(null);
            runner.setErrorLogWriter(new PrintWriter(errors));
            runner.setStopOnError(true);
            runner.runScript(new StringReader(script));
        }
    }
}
