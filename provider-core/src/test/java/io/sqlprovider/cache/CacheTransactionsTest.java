package io.sqlprovider.cache;

import static io.sqlprovider.cache.Library.isHit;
import static io.sqlprovider.cache.Library.read;
import static io.sqlprovider.cache.Library.write;
import static io.sqlprovider.testkit.Engine.DERBY;
import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.HSQLDB;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static io.sqlprovider.testkit.Engine.SQLITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.JdbcTransactionFactory;
import io.sqlprovider.session.ManagedTransactionFactory;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.session.TransactionIsolationLevel;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;

class CacheTransactionsTest {
    private TestDatabase db;
    private SqlSessionFactory factory;

    @BeforeEach
    void createTables(TestDatabase database) {
        db = database;
        db.executeScript(Library.SCHEMA);
        factory = Library.factory(db, "<cache/>");
    }

    private Object name() {
        return read(factory, "cached.name", 1);
    }

    private void cacheName() {
        name();
        assertThat(isHit(db, factory, "cached.name", 1)).isTrue();
    }

    @DatabaseTest
    void everyWayToCommitVoidsTheEntry() {
        for (ExecutorType executor : ExecutorType.values()) {
            for (boolean autoCommit : List.of(true, false)) {
                cacheName();
                String next = executor + " " + autoCommit;
                try (SqlSession session = factory.openSession(executor, autoCommit)) {
                    session.update("plain.rename", next);
                    session.flushStatements();
                    if (!autoCommit) {
                        session.commit();
                    }
                    assertThat(name()).isEqualTo(next);
                }
            }
        }
    }

    @DatabaseTest
    void aWriteToAnotherTableLeavesTheEntry() {
        cacheName();
        write(factory, "plain.renote", "x");

        assertThat(isHit(db, factory, "cached.name", 1)).isTrue();
    }

    @DatabaseTest
    void aTransactionReadsItsOwnWritesAndSharesNone() {
        cacheName();
        try (SqlSession session = factory.openSession()) {
            session.update("plain.rename", "Mine");

            assertThat(session.<String>selectOne("cached.name", 1)).isEqualTo("Mine");
            assertThat(name()).isEqualTo("Ann");
            session.rollback();
        }
        assertThat(name()).isEqualTo("Ann");
    }

    @DatabaseTest
    void aRepeatedBatchVoidsTheEntryAtEachCommit() {
        try (SqlSession session = factory.openSession(ExecutorType.BATCH)) {
            for (String next : List.of("First", "Second")) {
                cacheName();
                session.update("plain.rename", "Soon gone");
                session.update("plain.rename", next);
                session.commit();

                assertThat(name()).isEqualTo(next);
            }
        }
    }

    @DatabaseTest
    void aPendingBatchIsSentBeforeACachedSelectOfItsTable() {
        cacheName();
        try (SqlSession session = factory.openSession(ExecutorType.BATCH, true)) {
            session.update("plain.rename", "Batched");

            assertThat(session.<String>selectOne("cached.name", 1)).isEqualTo("Batched");
        }
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB})
    void aSnapshotOlderThanAWriteIsNotShared() {
        try (SqlSession reader = factory.openSession(snapshotLevel())) {
            reader.selectOne("plain.name", 2);
            write(factory, "plain.rename", "New");
            // On a connection that the application holds too, and with nothing written, this ends no transaction.
            assertThat(reader.getConnection()).isNotNull();
            reader.commit();

            assertThat(reader.<String>selectOne("cached.name", 1)).isEqualTo("Ann");
            reader.commit(true);
        }
        assertThat(name()).isEqualTo("New");
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB})
    void aSnapshotIsNotGivenNewerRows() {
        try (SqlSession reader = factory.openSession(snapshotLevel())) {
            reader.selectOne("plain.name", 2);
            write(factory, "plain.rename", "New");
            cacheName();

            assertThat(reader.<String>selectOne("cached.name", 1)).isEqualTo("Ann");
        }
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB})
    void aSnapshotSharesWhatHasNotChangedSinceItBegan() {
        write(factory, "plain.rename", "New");
        try (SqlSession reader = factory.openSession(snapshotLevel())) {
            reader.selectOne("plain.name", 2);
            write(factory, "plain.renote", "x");
            reader.selectOne("cached.name", 1);
        }
        assertThat(isHit(db, factory, "cached.name", 1)).isTrue();
    }

    private static TransactionIsolationLevel snapshotLevel() {
        return TransactionIsolationLevel.REPEATABLE_READ;
    }

    @DatabaseTest({POSTGRESQL, MARIADB})
    void aSnapshotOnTheApplicationsOwnConnectionIsNotShared() throws SQLException {
        try (Connection connection = db.dataSource().getConnection()) {
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            connection.setAutoCommit(false);
            try (Statement statement = connection.createStatement()) {
                statement.execute("select * from author");
            }
            write(factory, "plain.rename", "New");
            try (SqlSession reader = factory.openSession(connection)) {
                assertThat(reader.<String>selectOne("cached.name", 1)).isEqualTo("Ann");
                reader.commit(true);
            }
        }
        assertThat(name()).isEqualTo("New");
    }

    @DatabaseTest({H2, MARIADB, DERBY})
    void aDirtyReadIsNotShared() {
        try (SqlSession writer = factory.openSession()) {
            writer.update("plain.rename", "Dirty");
            try (SqlSession reader = factory.openSession(TransactionIsolationLevel.READ_UNCOMMITTED)) {
                assertThat(reader.<String>selectOne("cached.name", 1)).isEqualTo("Dirty");
            }
        }
        assertThat(name()).isEqualTo("Ann");
    }

    @DatabaseTest
    void aCommitOnTheBareConnectionIsNotMissed() throws SQLException {
        cacheName();
        try (SqlSession session = factory.openSession()) {
            session.update("plain.rename", "New");
            session.getConnection().commit();

            assertThat(name()).isEqualTo("New");
        }
        assertThat(name()).isEqualTo("New");
    }

    @DatabaseTest
    void rowsWrittenOnTheBareConnectionAndRolledBackAreNotShared() throws SQLException {
        try (SqlSession session = factory.openSession();
                Statement statement = session.getConnection().createStatement()) {
            statement.execute("update author set name = 'Dirty'");
            session.selectOne("cached.name", 1);
            session.commit();
            session.getConnection().rollback();
        }
        assertThat(name()).isEqualTo("Ann");
    }

    @DatabaseTest(except = DERBY, lacking = "reads of a row that another transaction has changed")
    void aContainerMayCommitAfterTheSessionHasClosed() throws SQLException {
        ManagedTransactionFactory managed = new ManagedTransactionFactory();
        Properties keepOpen = new Properties();
        keepOpen.setProperty("closeConnection", "false");
        managed.setProperties(keepOpen);
        factory.getConfiguration().setEnvironment(new Environment("container", managed, db.dataSource()));
        try (Connection writing = db.dataSource().getConnection();
                Connection reading = db.dataSource().getConnection()) {
            writing.setAutoCommit(false);
            try (SqlSession session = factory.openSession(writing)) {
                session.update("plain.rename", "New");
                session.commit();
            }
            try (SqlSession session = factory.openSession(reading)) {
                assertThat(session.<String>selectOne("cached.name", 1)).isEqualTo("Ann");
            }
            writing.commit();
            try (SqlSession session = factory.openSession(reading)) {
                assertThat(session.<String>selectOne("cached.name", 1)).isEqualTo("New");
            }
        }
    }

    @DatabaseTest({H2, MARIADB, HSQLDB})
    void aStatementThatCommitsItsTransactionVoidsAtOnce() {
        cacheName();
        try (SqlSession session = factory.openSession()) {
            session.update("plain.rename", "New");
            session.update("plain.run", Map.of("sql", "create table other (id int)"));

            assertThat(name()).isEqualTo("New");
            session.rollback();
        }
        assertThat(name()).isEqualTo("New");
    }

    @DatabaseTest({POSTGRESQL, SQLITE})
    void aSelectThatWritesIsAWriteEvenIfNotDeclaredAsOne() {
        factory = Library.factory(
                db,
                "<cache/><select id='returning' resultType='int'>update author set name = #{name} where id = 1 returning id</select>");
        cacheName();
        read(factory, "cached.returning", "New");
        assertThat(name()).isEqualTo("New");

        cacheName();
        try (SqlSession session = factory.openSession(true)) {
            session.selectCursor("cached.returning", "Streamed").forEach(id -> {});
            assertThat(name()).isEqualTo("Streamed");
        }
        assertThat(isHit(db, factory, "cached.returning", "New")).isFalse();
    }

    @DatabaseTest
    void aCommitThatTakesEffectAndThenFailsVoidsTheEntry() {
        List<Object> seenDuringCommit = new ArrayList<>();
        AtomicBoolean loseNext = new AtomicBoolean();
        DataSource losingReplies = afterCommit(() -> {
            if (loseNext.getAndSet(false)) {
                seenDuringCommit.add(name());
                throw new IllegalStateException("The reply was lost");
            }
        });
        factory.getConfiguration().setEnvironment(new Environment("test", new JdbcTransactionFactory(), losingReplies));
        cacheName();
        loseNext.set(true);

        assertThatThrownBy(() -> write(factory, "plain.rename", "New")).hasMessageContaining("The reply was lost");
        assertThat(seenDuringCommit).containsExactly("New");
        assertThat(name()).isEqualTo("New");
        cacheName();
    }

    private DataSource afterCommit(Runnable action) {
        ClassLoader loader = getClass().getClassLoader();
        return (DataSource)
                Proxy.newProxyInstance(loader, new Class<?>[] {DataSource.class}, (source, getConnection, none) -> {
                    Connection real = db.dataSource().getConnection();
                    return Proxy.newProxyInstance(
                            loader, new Class<?>[] {Connection.class}, (connection, method, arguments) -> {
                                Object result = method.invoke(real, arguments);
                                if (method.getName().equals("commit")) {
                                    action.run();
                                }
                                return result;
                            });
                });
    }

    @DatabaseTest(H2)
    void aWriteFromBeforeTheFirstCacheWasAddedIsNotMissed() {
        factory = Library.factory(db, "");
        try (SqlSession early = factory.openSession()) {
            early.update("plain.rename", "New");
            Factories.addXml(factory.getConfiguration(), "late", "<cache/>" + Library.STATEMENTS);
            read(factory, "late.name", 1);
            assertThat(isHit(db, factory, "late.name", 1)).isTrue();
            early.commit();
        }
        assertThat(read(factory, "late.name", 1)).isEqualTo("New");
    }

    @DatabaseTest(H2)
    void clearingACacheAlsoVoidsWhatOpenSessionsHaveRead() {
        try (SqlSession reader = factory.openSession()) {
            reader.selectOne("cached.name", 1);
            db.execute("update author set name = 'Outside'");
            factory.getConfiguration().getCache("cached").clear();
        }
        assertThat(name()).isEqualTo("Outside");
    }

    @DatabaseTest(H2)
    void aBlockingCacheDoesNotWaitForItsOwnThread() {
        factory = Library.factory(db, "<cache blocking='true'/>");
        try (SqlSession outer = factory.openSession()) {
            outer.selectOne("cached.name", 1);
            assertThat(name()).isEqualTo("Ann");
        }
    }
}
