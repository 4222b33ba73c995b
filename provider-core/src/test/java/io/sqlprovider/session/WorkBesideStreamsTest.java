package io.sqlprovider.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.annotation.Options;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.annotation.Update;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Iterator;
import java.util.List;
import java.util.Properties;
import javax.sql.DataSource;

/** An open stream changes nothing for other work on its connection, and that work changes nothing for the stream. */
class WorkBesideStreamsTest {

    private static final int ROWS = 10_000;

    interface Items {
        @Select("select id from item order by id")
        Cursor<Integer> all();

        @Select("select id from item order by id")
        @Options(fetchSize = 50)
        Cursor<Integer> byFifty();

        @Select("${sql}")
        Cursor<String> stream(String sql);

        @Select("${sql}")
        Integer query(String sql);

        @Update("${sql}")
        void execute(String sql);
    }

    private static SqlSessionFactory items(TestDatabase db) {
        db.execute("create table item as " + db.series(ROWS), "create table noted (id int)");
        if (db.engine() == Engine.POSTGRESQL) {
            db.execute("create function note(n int) returns int language sql"
                    + " as 'insert into noted values (n) returning id'");
        }
        return Factories.on(db, Items.class);
    }

    private static int count(Iterator<?> rest) {
        int count = 0;
        for (; rest.hasNext(); rest.next()) {
            count++;
        }
        return count;
    }

    @DatabaseTest({Engine.POSTGRESQL, Engine.MARIADB})
    void inAutoCommitEachStatementStandsAlone(TestDatabase db) throws SQLException {
        SqlSessionFactory factory = items(db);
        try (SqlSession session = factory.openSession(true)) {
            Items items = session.getMapper(Items.class);
            Iterator<Integer> ids = items.all().iterator();
            assertThatThrownBy(() -> items.query("select missing from item")).isInstanceOf(PersistenceException.class);
            assertThat(count(ids)).isEqualTo(ROWS);
        }
        try (SqlSession session = factory.openSession(true);
                Statement plain = session.getConnection().createStatement()) {
            Items items = session.getMapper(Items.class);
            Iterator<Integer> ids = items.all().iterator();
            assertThat(ids.next()).isOne();

            plain.execute("insert into noted values (1)");
            assertThatThrownBy(() -> items.query("select missing from item")).isInstanceOf(PersistenceException.class);
            items.query("select id from item where id = 1 for update");

            assertThat(db.count("noted")).isOne();
            assertThat(db.rows("select id from item where id = 1 for update nowait"))
                    .hasSize(1);
            assertThat(count(ids)).isEqualTo(ROWS - 1);
        }
    }

    @DatabaseTest(Engine.POSTGRESQL)
    void aFetchSizeDoesNotLeaveAutoCommitOff(TestDatabase db) throws SQLException {
        try (SqlSession session = items(db).openSession(true)) {
            Connection connection = session.getConnection();
            Cursor<Integer> ids = session.getMapper(Items.class).byFifty();

            assertThat(connection.getAutoCommit()).isTrue();
            assertThat(ids).hasSize(ROWS);
        }
    }

    @DatabaseTest(Engine.POSTGRESQL)
    void aSelectThatWritesDoesAllItsWorkThoughNoOneReadsIt(TestDatabase db) {
        SqlSessionFactory factory = items(db);
        for (boolean autoCommit : new boolean[] {true, false}) {
            try (SqlSession session = factory.openSession(autoCommit)) {
                String id = Items.class.getName() + ".stream";
                session.selectCursor(id, "select note(id) from item", new RowBounds(0, 2))
                        .close();
                session.commit();
            }
        }
        assertThat(db.count("noted")).isEqualTo(2 * ROWS);
    }

    @DatabaseTest(Engine.POSTGRESQL)
    void inAutoCommitAFailureInALateRowIsThrownByTheCallAndWritesNothing(TestDatabase db) throws SQLException {
        try (SqlSession session = items(db).openSession(true)) {
            Items items = session.getMapper(Items.class);

            assertThatThrownBy(() -> items.stream("select note(id) / (5000 - id) from item"))
                    .hasRootCauseInstanceOf(SQLException.class);

            assertThat(session.getConnection().getAutoCommit()).isTrue();
            assertThat(db.openResources()).hasSize(1);
            assertThat(db.count("noted")).isZero();
        }
    }

    @DatabaseTest({Engine.POSTGRESQL, Engine.MARIADB})
    void aCommitEndsLocksAndATableCanBeEmptied(TestDatabase db) {
        try (SqlSession session = items(db).openSession()) {
            Items items = session.getMapper(Items.class);
            Iterator<Integer> first = items.all().iterator();
            items.query("select id from item where id = 1 for update");
            session.commit();
            assertThat(db.rows("select id from item where id = 1 for update nowait"))
                    .hasSize(1);

            Iterator<Integer> second = items.byFifty().iterator();
            items.execute("truncate table item");
            session.rollback();

            assertThat(count(first)).isEqualTo(ROWS);
            assertThat(count(second)).isEqualTo(ROWS);
        }
    }

    @DatabaseTest({Engine.POSTGRESQL, Engine.MARIADB})
    void aCommitOnTheConnectionItselfLosesNoRow(TestDatabase db) throws SQLException {
        try (SqlSession session = items(db).openSession()) {
            Items items = session.getMapper(Items.class);
            Iterator<Integer> openedBefore = items.all().iterator();
            Connection connection = session.getConnection();
            Iterator<Integer> openedAfter = items.all().iterator();

            connection.commit();

            assertThat(count(openedBefore)).isEqualTo(ROWS);
            assertThat(count(openedAfter)).isEqualTo(ROWS);
        }
    }

    @DatabaseTest(Engine.POSTGRESQL)
    void aReaderMayPauseForLongerThanATransactionMayIdle(TestDatabase db) throws InterruptedException {
        try (SqlSession session = items(db).openSession(true)) {
            Items items = session.getMapper(Items.class);
            items.execute("set idle_in_transaction_session_timeout = 1000");
            try {
                assertThat(readWithPause(items, 1500)).isEqualTo(ROWS);
            } finally {
                items.execute("reset idle_in_transaction_session_timeout");
            }
        }
    }

    @DatabaseTest(Engine.MARIADB)
    void aReaderMayPauseForLongerThanTheServerWouldWait(TestDatabase db) throws InterruptedException {
        items(db);
        for (DataSource driver : List.of(db.dataSource(), db.mysqlDataSource())) {
            try (SqlSession session = Factories.on(driver, Items.class).openSession(true)) {
                Items items = session.getMapper(Items.class);
                items.execute("set net_write_timeout = 1");

                assertThat(readWithPause(items, 2500)).isEqualTo(ROWS);
                assertThat(items.query("select @@net_write_timeout")).isOne();
            }
        }
    }

    private static int readWithPause(Items items, long millis) throws InterruptedException {
        Iterator<String> rows =
                items.stream("select repeat('x', 3000) from item").iterator();
        rows.next();
        Thread.sleep(millis);
        return 1 + count(rows);
    }

    @DatabaseTest(Engine.MARIADB)
    void connectorJKeepsItsServerCursor(TestDatabase db) throws SQLException {
        SqlSessionFactory factory = items(db);
        Properties settings = new Properties();
        settings.setProperty("useCursorFetch", "true");
        try (SqlSession session = factory.openSession(DriverManager.getConnection(db.mysqlUrl(), settings))) {
            Items items = session.getMapper(Items.class);
            Connection connection = session.getConnection();
            Iterator<Integer> ids = items.byFifty().iterator();
            ids.next();
            items.execute("insert into noted values (1)");
            assertThat(fetches(connection)).isOne();

            assertThat(count(ids)).isEqualTo(ROWS - 1);
            assertThat(fetches(connection)).isGreaterThanOrEqualTo(ROWS / 50);
        }
    }

    private static long fetches(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                var status = statement.executeQuery("show session status like 'Com_stmt_fetch'")) {
            status.next();
            return status.getLong(2);
        }
    }

    @DatabaseTest({Engine.POSTGRESQL, Engine.MARIADB})
    void withoutStreamByDefaultOnlyAFetchSizeStreams(TestDatabase db) {
        SqlSessionFactory factory = items(db);
        factory.getConfiguration().setStreamByDefault(false);
        try (SqlSession session = factory.openSession()) {
            Items items = session.getMapper(Items.class);

            assertThat(items.all()).hasSize(ROWS);
            assertThat(db.lastCall().fetchSize()).isZero();
            assertThat(items.byFifty()).hasSize(ROWS);
            assertThat(db.lastCall().fetchSize()).isEqualTo(50);
        }
    }
}
