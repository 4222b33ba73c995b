package io.sqlprovider.spring;

import static io.sqlprovider.spring.bank.Bank.committed;
import static io.sqlprovider.testkit.Engine.DERBY;
import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.HSQLDB;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.JdbcTransactionFactory;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.spring.bank.Accounts;
import io.sqlprovider.spring.bank.Bank;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.transaction.TransactionTimedOutException;
import org.springframework.transaction.UnexpectedRollbackException;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

class TransactionsTest {
    private Bank bank;
    private Accounts accounts;

    @BeforeEach
    void openBank(TestDatabase db) {
        bank = Bank.on(db);
        accounts = bank.accounts();
    }

    @AfterEach
    void nothingStaysBoundToTheThread() {
        assertThat(TransactionSynchronizationManager.getResourceMap()).isEmpty();
    }

    @DatabaseTest
    void aCallOutsideATransactionCommitsAndGivesItsConnectionBack(TestDatabase db) {
        accounts.open(1, "ann");

        assertThat(db.openResources()).isEmpty();
        assertThat(committed(db)).containsExactly(1L);
    }

    @DatabaseTest
    void mappersAndJdbcTemplateShareTheTransaction(TestDatabase db) {
        JdbcTemplate jdbc = new JdbcTemplate(db.dataSource());
        bank.rollBack(() -> {
            accounts.open(1, "ann");
            assertThat(jdbc.update("update account set balance = 5")).isOne();
            assertThat(accounts.find(1).balance()).isEqualTo(5);
        });
        bank.commit(() -> accounts.open(2, "bob"));

        assertThat(committed(db)).containsExactly(2L);
    }

    @DatabaseTest
    void theLocalCacheLivesAsLongAsTheTransaction() {
        accounts.open(1, "ann");

        bank.commit(() -> assertThat(accounts.find(1)).isSameAs(accounts.find(1)));
        assertThat(accounts.find(1)).isNotSameAs(accounts.find(1));
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB, DERBY})
    void eachPropagationDecidesWhatSurvivesTheOuterRollback(TestDatabase db) {
        bank.rollBack(() -> {
            accounts.open(1, "outer");
            bank.commit(Propagation.REQUIRED, () -> accounts.open(2, "required"));
            bank.commit(Propagation.SUPPORTS, () -> accounts.open(3, "supports"));
            bank.commit(Propagation.MANDATORY, () -> accounts.open(4, "mandatory"));
            bank.commit(Propagation.NESTED, () -> accounts.open(5, "nested"));
            bank.commit(Propagation.REQUIRES_NEW, () -> accounts.open(6, "new"));
            bank.commit(Propagation.NOT_SUPPORTED, () -> accounts.open(7, "none"));
            accounts.open(8, "outer again");
        });

        assertThat(committed(db)).containsExactly(6L, 7L);
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB, DERBY})
    void anInnerRollbackLeavesTheOuterBatchAlone(TestDatabase db) {
        bank.commit(() -> {
            bank.batched().open(1, "outer");
            bank.rollBack(Propagation.REQUIRES_NEW, () -> {
                assertThat(accounts.count()).isZero();
                accounts.open(2, "inner");
            });
            bank.batched().open(3, "outer again");
        });

        assertThat(committed(db)).containsExactly(1L, 3L);
    }

    @DatabaseTest
    void withoutAnActualTransactionEachCallCommits(TestDatabase db) {
        for (Propagation none : List.of(Propagation.SUPPORTS, Propagation.NOT_SUPPORTED, Propagation.NEVER)) {
            db.execute("delete from account");
            bank.rollBack(none, () -> {
                accounts.open(1, "ann");
                bank.batched().open(2, "bob");
                assertThat(committed(db)).containsExactly(1L, 2L);
            });
        }
    }

    @DatabaseTest
    void supportsSharesOneConnectionUntilItEnds(TestDatabase db) {
        String scratch =
                switch (db.engine()) {
                    case DERBY -> "session.scratch";
                    case ORACLE -> "ora$ptt_scratch";
                    case SQLSERVER -> "##scratch";
                    default -> "scratch";
                };
        String create =
                switch (db.engine()) {
                    case DERBY -> "declare global temporary table %s (id int) not logged";
                    case HSQLDB -> "declare local temporary table %s (id int)";
                    case ORACLE -> "create private temporary table %s (id int) on commit preserve definition";
                    case SQLSERVER -> "create table %s (id int)";
                    default -> "create temporary table %s (id int)";
                };
        bank.commit(Propagation.SUPPORTS, () -> {
            accounts.execute(create.formatted(scratch));
            assertThat(accounts.query("select id from " + scratch)).isEmpty();
        });
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB, DERBY})
    void aPoolWithoutAutoCommitLosesNoWrite(TestDatabase db) {
        db.execute("drop table account");
        try (HikariDataSource pool = Bank.pool(db, 2)) {
            pool.setAutoCommit(false);
            Bank manual = Bank.on(db, pool);

            manual.accounts().open(1, "plain");
            manual.commit(Propagation.SUPPORTS, () -> manual.accounts().open(2, "supports"));
            manual.rollBack(() -> manual.accounts().open(3, "rolled back"));
        }
        assertThat(committed(db)).containsExactly(1L, 2L);
    }

    @DatabaseTest
    void anInnerRollbackOnlyStopsTheOuterCommit(TestDatabase db) {
        assertThatThrownBy(() -> bank.commit(() -> {
                    bank.batched().open(1, "ann");
                    bank.rollBack(() -> accounts.open(2, "bob"));
                }))
                .isInstanceOf(UnexpectedRollbackException.class);

        assertThat(committed(db)).isEmpty();
    }

    @DatabaseTest({POSTGRESQL, MARIADB})
    void aReadOnlyTransactionReadsButDoesNotWrite(TestDatabase db) {
        // Connector/J enforces it by itself, and refuses the statement with which Spring would.
        bank.manager().setEnforceReadOnly(!db.isMySql());
        TransactionTemplate readOnly = bank.transaction(Propagation.REQUIRED);
        readOnly.setReadOnly(true);

        assertThat(readOnly.<Long>execute(status -> accounts.count())).isZero();
        assertThatThrownBy(() -> readOnly.execute(status -> accounts.open(1, "ann")))
                .isInstanceOf(DataAccessException.class);
        assertThatThrownBy(() -> readOnly.execute(status -> bank.batched().open(1, "ann")))
                .isInstanceOf(DataAccessException.class);
        assertThat(committed(db)).isEmpty();
    }

    @DatabaseTest
    void statementsGetTheTimeThatTheTransactionHasLeft(TestDatabase db) {
        TransactionTemplate limited = bank.transaction(Propagation.REQUIRED);
        limited.setTimeout(600);

        limited.execute(status -> accounts.count());
        assertThat(db.lastCall().queryTimeout()).isBetween(500, 600);
        limited.execute(status -> bank.batched().open(1, "ann"));
        assertThat(db.lastCall().queryTimeout()).isBetween(500, 600);
    }

    @DatabaseTest
    void aCallAfterTheDeadlineIsRefused(TestDatabase db) {
        assertThatThrownBy(() -> bank.commit(() -> {
                    accounts.open(1, "ann");
                    ((ConnectionHolder) TransactionSynchronizationManager.getResource(db.dataSource()))
                            .setTimeoutInMillis(-1);
                    accounts.open(2, "bob");
                }))
                .isInstanceOf(TransactionTimedOutException.class);

        assertThat(committed(db)).isEmpty();
    }

    @DatabaseTest
    void aSessionOpenedByHandJoinsTheTransaction(TestDatabase db) {
        bank.rollBack(() -> {
            try (SqlSession session = bank.factory().openSession(ExecutorType.BATCH)) {
                session.getMapper(Accounts.class).open(1, "ann");
                session.commit();
            }
            assertThat(accounts.count()).isOne();
        });
        try (SqlSession session = bank.factory().openSession(ExecutorType.BATCH)) {
            session.getMapper(Accounts.class).open(2, "bob");
            session.commit();
        }

        assertThat(committed(db)).containsExactly(2L);
    }

    @DatabaseTest
    void aSessionThatOutlivesATransactionTakesAnotherConnection(TestDatabase db) {
        try (SqlSession session = bank.factory().openSession()) {
            Accounts own = session.getMapper(Accounts.class);
            bank.commit(() -> own.open(1, "ann"));
            bank.rollBack(() -> own.open(2, "bob"));
            own.open(3, "cy");
        }

        assertThat(committed(db)).containsExactly(1L, 3L);
    }

    @DatabaseTest(H2)
    void transactionsOnTwoDatabasesNestWithoutMixing(TestDatabase db) {
        try (TestDatabase otherDb = TestDatabase.create(H2)) {
            Bank other = Bank.on(otherDb);
            bank.rollBack(() -> {
                bank.batched().open(1, "ann");
                other.accounts().open(1, "in no transaction");
                other.commit(() -> {
                    other.accounts().open(2, "committed");
                    assertThat(accounts.add(1, 5)).isOne();
                    other.commit(Propagation.NOT_SUPPORTED, () -> accounts.open(2, "bob"));
                });
            });

            assertThat(committed(db)).isEmpty();
            assertThat(committed(otherDb)).containsExactly(1L, 2L);
        }
    }

    @DatabaseTest(H2)
    void anotherDatabasesScopeNeverCommitsThisTransaction(TestDatabase db) {
        try (TestDatabase otherDb = TestDatabase.create(H2)) {
            Bank other = Bank.on(otherDb);
            bank.rollBack(
                    () -> other.commit(() -> other.commit(Propagation.NOT_SUPPORTED, () -> accounts.open(1, "ann"))));
        }
        assertThat(committed(db)).isEmpty();
    }

    @DatabaseTest(H2)
    void twoFactoriesShareATransactionAndBothLeaveIt(TestDatabase db) {
        db.execute("drop table account");
        Accounts second = Bank.on(db).accounts();

        bank.rollBack(() -> {
            accounts.open(1, "ann");
            assertThat(second.count()).isOne();
        });
        accounts.open(2, "bob");
        second.open(3, "cy");

        assertThat(committed(db)).containsExactly(2L, 3L);
    }

    @DatabaseTest(H2)
    void aFactoryThatCannotJoinIsRefusedInsideATransaction(TestDatabase db) {
        bank.factory()
                .getConfiguration()
                .setEnvironment(new Environment("own", new JdbcTransactionFactory(), db.dataSource()));

        accounts.open(1, "ann");
        assertThatThrownBy(() -> bank.commit(() -> accounts.open(2, "bob")))
                .hasMessageContaining("SpringManagedTransactionFactory");
        assertThat(committed(db)).containsExactly(1L);
    }
}
