package io.sqlprovider.spring;

import static io.sqlprovider.spring.bank.Bank.committed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import com.zaxxer.hikari.HikariDataSource;
import io.sqlprovider.spring.bank.Accounts;
import io.sqlprovider.spring.bank.Bank;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.support.TransactionTemplate;

class StreamsTest {
    private Bank bank;
    private Accounts accounts;

    @BeforeEach
    void openBank(TestDatabase db) {
        bank = Bank.on(db);
        accounts = bank.accounts();
        db.execute("insert into account values (1, 'ann', 0), (2, 'bob', 0), (3, 'cy', 0)");
    }

    @DatabaseTest
    void outsideATransactionAStreamKeepsItsConnectionUntilItIsClosed(TestDatabase db) {
        try (Stream<Long> ids = accounts.ids()) {
            assertThat(ids.iterator().next()).isOne();
            assertThat(db.openResources()).isNotEmpty();
        }
        assertThat(db.openResources()).isEmpty();
    }

    @DatabaseTest
    void anExhaustedStreamGivesItsConnectionBack(TestDatabase db) {
        assertThat(accounts.ids().toList()).containsExactly(1L, 2L, 3L);
        assertThat(db.openResources()).isEmpty();
    }

    @DatabaseTest({Engine.H2, Engine.POSTGRESQL, Engine.MARIADB, Engine.HSQLDB, Engine.DERBY})
    void aStreamOutlivesAScopeThatHasNoTransaction(TestDatabase db) {
        try (Stream<Long> ids = bank.transaction(Propagation.SUPPORTS).execute(status -> {
            accounts.count();
            Stream<Long> open = accounts.ids();
            accounts.add(1, 5);
            assertThat(db.value(Long.class, "select sum(balance) from account")).isEqualTo(5);
            return open;
        })) {
            assertThat(ids.toList()).containsExactly(1L, 2L, 3L);
        }
    }

    @DatabaseTest
    void insideATransactionAStreamSeesItsWritesAndAllowsMore(TestDatabase db) {
        bank.rollBack(() -> {
            bank.batched().open(4, "di");
            try (Stream<Long> ids = accounts.ids()) {
                assertThat(ids.mapToInt(id -> accounts.add(id, 1)).sum()).isEqualTo(4);
            }
        });

        assertThat(committed(db)).hasSize(3);
    }

    @DatabaseTest
    void aStreamThatLeavesItsTransactionFailsRatherThanEndsEarly(TestDatabase db) {
        Stream<Long> ids = bank.transaction(Propagation.REQUIRED).execute(status -> accounts.ids());

        assertThat(db.openResources()).isEmpty();
        assertThatIllegalStateException().isThrownBy(ids::toList).withMessageContaining("Accounts.ids");
    }

    @DatabaseTest({Engine.POSTGRESQL, Engine.MARIADB})
    void jdbcTemplateAndNestedBlocksWorkInsideAStream(TestDatabase db) {
        try (TestDatabase other = TestDatabase.create(db.engine())) {
            Bank onDriver =
                    Bank.on(other, db.engine() == Engine.MARIADB ? other.mysqlDataSource() : other.dataSource());
            JdbcTemplate jdbc = new JdbcTemplate(onDriver.dataSource());
            String manyRows = other.series(10_000);
            for (String select : List.of("select 1 union select 2 union select 3", manyRows)) {
                int rows = select.equals(manyRows) ? 10_000 : 3;
                onDriver.commit(() -> {
                    Iterator<Long> ids = onDriver.accounts().stream(select).iterator();
                    assertThat(ids.hasNext()).isTrue();
                    jdbc.update("insert into account values (?, ?, 0)", rows, "reader of " + rows);
                    onDriver.rollBack(
                            Propagation.NESTED, () -> onDriver.accounts().open(0, "undone"));
                    assertThat(ids).toIterable().hasSize(rows);
                });
            }
            assertThat(committed(other)).hasSize(2).doesNotContain(0L);
        }
    }

    @DatabaseTest({Engine.POSTGRESQL, Engine.MARIADB})
    void aStreamSurvivesTheRollbackOfTheNestedBlockThatOpenedIt(TestDatabase db) {
        String series = db.series(10_000);
        bank.commit(() -> {
            Stream<Long> ids = bank.transaction(Propagation.NESTED).execute(status -> {
                status.setRollbackOnly();
                return accounts.stream("select id from (" + series + ") ids");
            });
            assertThat(ids.count()).isEqualTo(10_000);
        });
    }

    @DatabaseTest({Engine.POSTGRESQL, Engine.MARIADB})
    void inAnotherDataSourcesTransactionJdbcTemplatesWritesAreKept(TestDatabase db) {
        String series = db.series(10_000);
        JdbcTemplate jdbc = new JdbcTemplate(db.dataSource());
        try (TestDatabase other = TestDatabase.create(Engine.H2)) {
            new TransactionTemplate(new JdbcTransactionManager(other.dataSource())).executeWithoutResult(status -> {
                Stream<Long> ids = accounts.stream(series);
                jdbc.update("insert into account values (4, 'di', 0)");
                assertThatThrownBy(() -> jdbc.execute("select missing from account"))
                        .isInstanceOf(DataAccessException.class);

                assertThat(committed(db)).contains(4L);
                assertThat(ids.count()).isEqualTo(10_000);
            });
        }
    }

    @DatabaseTest({Engine.POSTGRESQL, Engine.MARIADB})
    void onAPoolWithoutAutoCommitAStreamsLocksEndWithItsCall(TestDatabase db) {
        db.execute("drop table account");
        try (HikariDataSource pool = Bank.pool(db, 2)) {
            pool.setAutoCommit(false);
            Accounts pooled = Bank.on(db, pool).accounts();
            pooled.open(1, "ann");

            try (Stream<Long> ids = pooled.stream("select id from account for update")) {
                assertThat(db.rows("select id from account for update nowait")).hasSize(1);
                assertThat(ids).containsExactly(1L);
            }
        }
    }

    @DatabaseTest
    void aDroppedStreamGivesItsConnectionBackAndIsLogged(TestDatabase db) throws InterruptedException {
        Logger logger = (Logger) LoggerFactory.getLogger("io.sqlprovider");
        ListAppender<ILoggingEvent> log = new ListAppender<>();
        log.start();
        logger.addAppender(log);
        try {
            Iterator<Long> inUse = accounts.ids().iterator();
            int held = db.openResources().size();
            assertThat(accounts.stream("select id from account order by id").findFirst())
                    .contains(1L);
            for (int i = 0; i < 200 && db.openResources().size() > held; i++) {
                System.gc();
                Thread.sleep(50);
            }

            assertThat(inUse).toIterable().containsExactly(1L, 2L, 3L);
            assertThat(db.openResources()).isEmpty();
            assertThat(log.list)
                    .map(ILoggingEvent::getFormattedMessage)
                    .filteredOn(line -> line.contains("dropped"))
                    .singleElement()
                    .asString()
                    .contains("Accounts.stream");
        } finally {
            logger.detachAppender(log);
        }
    }
}
