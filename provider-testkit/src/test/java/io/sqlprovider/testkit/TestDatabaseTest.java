package io.sqlprovider.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

class TestDatabaseTest {
    @BeforeEach
    void createTable(TestDatabase db) {
        db.executeScript("""
                create table item (id {identity}, name varchar(20), a {blob}, b {clob}, c {timestamp}, d {uuid}, e {json});
                insert into item (name) values ('a;b');
                """);
    }

    @DatabaseTest
    void readsTheSameValuesOnEveryEngine(TestDatabase db) {
        assertThat(db.update("insert into item (name) values (?)", "c")).isOne();

        assertThat(db.rows("select id, name from item order by id"))
                .containsExactly(List.of(1L, "a;b"), List.of(2L, "c"));
        assertThat(db.column(Integer.class, "select id from item order by id")).containsExactly(1, 2);
        assertThat(db.value(String.class, "select b from item where id = ?", 1)).isNull();
        assertThat(db.calls()).isEmpty();
    }

    @DatabaseTest
    void isApartFromOtherDatabasesAndGoneAfterClosing(TestDatabase db) {
        TestDatabase other = TestDatabase.create(db.engine());
        other.execute("create table item (id int)");
        assertThat(other.count("item")).isZero();
        other.close();

        assertThat(db.count("item")).isOne();
        if (db.engine() != Engine.SQLITE) { // Connecting would create the file again.
            assertThatThrownBy(() -> countThrough(other.url())).isInstanceOf(SQLException.class);
        }
    }

    @DatabaseTest
    void theUrlAloneSelectsTheSchema(TestDatabase db) throws SQLException {
        assertThat(countThrough(db.url())).isOne();
    }

    @DatabaseTest
    void recordsEachExecutionAndBatchRow(TestDatabase db) throws SQLException {
        try (Connection connection = db.dataSource().getConnection();
                PreparedStatement insert = connection.prepareStatement("insert into\n item (name) values (?)")) {
            insert.setQueryTimeout(7);
            insert.setString(1, "x");
            insert.addBatch();
            insert.setNull(1, Types.VARCHAR);
            insert.addBatch();
            assertThat(db.calls()).isEmpty();
            insert.executeBatch();
        }

        assertThat(db.calls())
                .flatExtracting(Call::bindings)
                .containsExactly(
                        new Binding(1, "setString", "x", List.of()),
                        new Binding(1, "setNull", null, List.of(Types.VARCHAR)));
        assertThat(db.lastCall().normalizedSql()).isEqualTo("insert into item (name) values (?)");
        assertThat(db.lastCall().queryTimeout()).isEqualTo(7);
    }

    @DatabaseTest
    void aReusedConnectionIsAsGoodAsNew(TestDatabase db) throws SQLException {
        Connection first = db.dataSource().getConnection();
        first.setAutoCommit(false);
        try (Statement statement = first.createStatement()) {
            statement.execute("delete from item");
        }
        first.close();

        assertThatThrownBy(first::createStatement).isInstanceOf(SQLException.class);
        try (Connection second = db.dataSource().getConnection()) {
            assertThat(second.getAutoCommit()).isTrue();
        }
        assertThat(db.count("item")).isOne();
    }

    @DatabaseTest
    void failsOnALeakedConnection(TestDatabase db) throws SQLException {
        db.dataSource().getConnection().createStatement().executeQuery("select * from item");

        assertThat(db.openResources())
                .containsExactlyInAnyOrder("connection", "statement", "result set of statement 'select * from item'");
        assertThatThrownBy(db::close).isInstanceOf(AssertionError.class).hasMessageContaining("connection");
    }

    @DatabaseTest
    void failsOnAStatementOrResultSetLeftToItsConnection(TestDatabase db) throws SQLException {
        try (Connection connection = db.dataSource().getConnection()) {
            connection.prepareStatement("select id from item");
            connection.getMetaData().getTableTypes();
        }

        assertThatThrownBy(db::close)
                .hasMessageContainingAll("statement 'select id from item'", "result set of getTableTypes");
    }

    @DatabaseTest(Engine.MARIADB)
    void reachesMariaDbThroughConnectorJ(TestDatabase db) throws SQLException {
        assertThat(countThrough(db.mysqlUrl())).isOne();
        try (Connection connection = db.mysqlDataSource().getConnection()) {
            assertThat(connection.getMetaData().getDriverName()).isEqualTo("MySQL Connector/J");
            assertThat(connection.getTransactionIsolation()).isEqualTo(Connection.TRANSACTION_REPEATABLE_READ);
            assertThat(connection.isReadOnly()).isFalse();
        }
    }

    private static int countThrough(String url) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("select count(*) from item")) {
            rows.next();
            return rows.getInt(1);
        }
    }
}
