package io.sqlprovider.spring;

import static io.sqlprovider.spring.bank.Bank.committed;
import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.spring.bank.Accounts;
import io.sqlprovider.spring.bank.Bank;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.transaction.annotation.Propagation;

/** Spring announces savepoints only from 6.2 on, so these tests matter most when they run on an older one. */
class SavepointsTest {
    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void aSavepointThatIsSetByHandDividesTheBatch(TestDatabase db) {
        Bank bank = Bank.on(db);
        bank.transaction(Propagation.REQUIRED).executeWithoutResult(status -> {
            bank.batched().open(1, "before");
            Object savepoint = status.createSavepoint();
            bank.batched().open(2, "sent");
            assertThat(bank.accounts().count()).isEqualTo(2);
            status.rollbackToSavepoint(savepoint);
            assertThat(bank.accounts().count()).isOne();
            bank.batched().open(3, "pending");
            status.rollbackToSavepoint(savepoint);
            bank.batched().open(4, "after");
            status.releaseSavepoint(savepoint);
        });

        assertThat(committed(db)).containsExactly(1L, 4L);
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void aSavepointFromBeforeTheFirstMapperCallIsHeardOf(TestDatabase db) {
        Bank bank = Bank.on(db);
        bank.transaction(Propagation.REQUIRED).executeWithoutResult(status -> {
            Object savepoint = status.createSavepoint();
            bank.batched().open(1, "pending");
            status.rollbackToSavepoint(savepoint);
            bank.batched().open(2, "after");
        });

        assertThat(committed(db)).containsExactly(2L);
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void everySessionHearsOfItEvenAfterAnotherHasClosed(TestDatabase db) {
        Bank bank = Bank.on(db);
        bank.commit(() -> {
            try (SqlSession first = bank.factory().openSession()) {
                first.getMapper(Accounts.class).open(1, "first");
            }
            try (SqlSession byHand = bank.factory().openSession(ExecutorType.BATCH)) {
                byHand.getMapper(Accounts.class).open(2, "by hand");
                bank.batched().open(3, "bean");
                bank.rollBack(Propagation.NESTED, () -> {
                    byHand.getMapper(Accounts.class).open(4, "undone by hand");
                    bank.batched().open(5, "undone bean");
                });
                byHand.flushStatements();
            }
        });

        assertThat(committed(db)).containsExactly(1L, 2L, 3L);
    }

    @DatabaseTest({POSTGRESQL, MARIADB})
    void anInnerTransactionsSavepointsLeaveTheOuterBatchAlone(TestDatabase db) {
        Bank bank = Bank.on(db);
        bank.commit(() -> {
            bank.batched().open(1, "outer");
            bank.commit(Propagation.REQUIRES_NEW, () -> {
                bank.batched().open(2, "inner");
                bank.rollBack(Propagation.NESTED, () -> bank.batched().open(3, "undone"));
            });
            bank.rollBack(Propagation.NESTED, () -> bank.batched().open(4, "undone too"));
        });

        assertThat(committed(db)).containsExactly(1L, 2L);
    }

    @DatabaseTest(H2)
    void aConnectionThatWasTakenBeforeTheFirstMapperCallIsHandedBackAndNotClosed(TestDatabase db) {
        Bank bank = Bank.on(db);
        bank.commit(() -> {
            Connection earlier = DataSourceUtils.getConnection(bank.dataSource());
            bank.accounts().open(1, "ann");
            DataSourceUtils.releaseConnection(earlier, bank.dataSource());
            new JdbcTemplate(bank.dataSource()).update("insert into account values (2, 'bob', 0)");
        });

        assertThat(committed(db)).containsExactly(1L, 2L);
    }

    @DatabaseTest(H2)
    void theManagerGetsBackTheVeryConnectionThatItTook(TestDatabase db) throws SQLException {
        try (Connection only = db.dataSource().getConnection()) {
            Bank bank = Bank.on(db, new SingleConnectionDataSource(only, false));
            bank.commit(() -> bank.accounts().open(1, "ann"));

            assertThat(only.isClosed()).isFalse();
        }
    }
}
