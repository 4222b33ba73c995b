package io.sqlprovider.cache;

import static io.sqlprovider.cache.Library.isHit;
import static io.sqlprovider.cache.Library.read;
import static io.sqlprovider.cache.Library.write;
import static io.sqlprovider.session.TransactionIsolationLevel.READ_COMMITTED;
import static io.sqlprovider.session.TransactionIsolationLevel.REPEATABLE_READ;
import static io.sqlprovider.session.TransactionIsolationLevel.SERIALIZABLE;
import static io.sqlprovider.testkit.Engine.DERBY;
import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.HSQLDB;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.session.TransactionIsolationLevel;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;

/** A transaction keeps the guarantees of its isolation level when the shared cache has the rows that it asks for. */
class CacheIsolationTest {
    private TestDatabase db;
    private SqlSessionFactory factory;

    @BeforeEach
    void cacheAName(TestDatabase database) {
        db = database;
        db.executeScript(Library.SCHEMA);
        factory = Library.factory(db, "<cache/>");
        read(factory, "cached.name", 1);
        assertThat(isHit(db, factory, "cached.name", 1)).isTrue();
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB})
    void aRepeatableReadRepeats() {
        try (SqlSession reader = factory.openSession(REPEATABLE_READ)) {
            assertThat(reader.<String>selectOne("cached.name", 1)).isEqualTo("Ann");
            write(factory, "plain.rename", "New");
            assertThat(reader.<String>selectOne("cached.name", 1)).isEqualTo("Ann");
            assertThat(reader.<String>selectOne("plain.name", 1)).isEqualTo("Ann");
        }
    }

    @DatabaseTest(MARIADB)
    void theServersDefaultLevelCountsToo() {
        try (SqlSession reader = factory.openSession()) {
            reader.selectOne("cached.name", 1);
            write(factory, "plain.rename", "New");
            assertThat(reader.<String>selectOne("cached.byline", 1)).isEqualTo("Ann");
        }
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB, DERBY})
    void readCommittedGetsHits() {
        try (SqlSession reader = factory.openSession(READ_COMMITTED)) {
            reader.selectOne("plain.note", 1);
            db.clearCalls();
            assertThat(reader.<String>selectOne("cached.name", 1)).isEqualTo("Ann");
            assertThat(db.calls()).isEmpty();
        }
    }

    @DatabaseTest(POSTGRESQL)
    void serializableRefusesAWriteSkew() {
        read(factory, "cached.note", 1);
        try (SqlSession first = factory.openSession(SERIALIZABLE);
                SqlSession second = factory.openSession(SERIALIZABLE)) {
            first.update("plain.renote", first.<String>selectOne("cached.name", 1));
            second.update("plain.rename", second.<String>selectOne("cached.note", 1));
            first.commit();
            assertThatThrownBy(second::commit).rootCause().hasMessageContaining("could not serialize");
        }
    }

    @DatabaseTest(MARIADB)
    void serializableLocksWhatItReads() {
        try (SqlSession reader = factory.openSession(SERIALIZABLE)) {
            reader.selectOne("cached.name", 1);
            assertThatThrownBy(() -> db.execute("select * from author where id = 1 for update nowait"))
                    .rootCause()
                    .hasMessageContaining(db.isMySql() ? "could not be acquired" : "Lock wait");
        }
    }

    @DatabaseTest({H2, MARIADB, DERBY})
    void readUncommittedSeesAnUncommittedRow() {
        try (SqlSession writer = factory.openSession();
                SqlSession reader = factory.openSession(TransactionIsolationLevel.READ_UNCOMMITTED)) {
            writer.update("plain.rename", "Dirty");
            assertThat(reader.<String>selectOne("cached.name", 1)).isEqualTo("Dirty");
        }
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB})
    void aLevelThatChangesBetweenTransactionsIsNoticed() throws SQLException {
        try (SqlSession reader = factory.openSession(READ_COMMITTED)) {
            Connection connection = reader.getConnection();
            reader.selectOne("cached.name", 1);
            reader.commit(true);
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            reader.selectOne("cached.name", 1);
            write(factory, "plain.rename", "New");
            assertThat(reader.<String>selectOne("plain.name", 1)).isEqualTo("Ann");
        }
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB})
    void anyOrderOfReadsAndCommitsGivesTheRowsOfTheUncachedStatements() {
        for (TransactionIsolationLevel level : List.of(READ_COMMITTED, REPEATABLE_READ)) {
            assertThat(play("cached", level)).as("%s", level).isEqualTo(play("plain", level));
        }
    }

    private List<Object> play(String namespace, TransactionIsolationLevel level) {
        write(factory, "plain.run", Map.of("sql", "update author set name = 'Ann' where id = 1"));
        write(factory, "plain.renote", "n");
        Random random = new Random(11);
        List<String> selects = List.of(".name", ".byline", ".note");
        List<Object> seen = new ArrayList<>();
        try (SqlSession reader = factory.openSession(level)) {
            for (int step = 0; step < 200; step++) {
                String select = namespace + selects.get(random.nextInt(selects.size()));
                switch (random.nextInt(8)) {
                    case 0 -> write(factory, random.nextBoolean() ? "plain.rename" : "plain.renote", "v" + step);
                    case 1, 2 -> reader.commit(true);
                    case 3, 4 -> seen.add(read(factory, select, 1));
                    default -> {
                        // Only the shared cache is under test.
                        reader.clearCache();
                        seen.add(reader.selectOne(select, 1));
                    }
                }
            }
        }
        return seen;
    }
}
