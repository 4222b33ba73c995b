package io.sqlprovider.spring;

import static io.sqlprovider.spring.bank.Bank.committed;
import static io.sqlprovider.testkit.Engine.DERBY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.session.BatchExecutorException;
import io.sqlprovider.spring.bank.Accounts;
import io.sqlprovider.spring.bank.Bank;
import io.sqlprovider.testkit.Call;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.transaction.UnexpectedRollbackException;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

class BatchesTest {
    private Bank bank;
    private Accounts accounts;
    private Accounts batched;

    @BeforeEach
    void openBank(TestDatabase db) {
        bank = Bank.on(db);
        accounts = bank.accounts();
        batched = bank.batched();
    }

    @DatabaseTest
    void batchedAndOrdinaryMappersRunInCallOrder(TestDatabase db) {
        bank.commit(() -> {
            batched.open(1, "ann");
            batched.open(2, "bob");
            assertThat(db.calls()).isEmpty();
            assertThat(accounts.add(2, 7)).isOne();
            batched.add(2, -7);
        });

        assertThat(db.calls())
                .extracting(call -> call.method().equals("executeBatch"))
                .containsExactly(true, true, false, true);
        assertThat(accounts.find(2).balance()).isZero();
    }

    @DatabaseTest
    void aBatchIsSentBeforeAReadAndDroppedOnRollback(TestDatabase db) {
        bank.rollBack(() -> {
            batched.open(1, "ann");
            assertThat(accounts.count()).isOne();
            db.clearCalls();
            batched.open(2, "bob");
        });

        assertThat(db.calls()).isEmpty();
        assertThat(committed(db)).isEmpty();
    }

    @DatabaseTest
    void aBatchIsSentOnRequest(TestDatabase db) {
        bank.transaction(Propagation.REQUIRED).executeWithoutResult(status -> {
            batched.open(1, "ann");
            batched.open(2, "bob");
            assertThat(batched.flush()).singleElement().satisfies(sent -> assertThat(sent.getUpdateCounts())
                    .hasSize(2));
            batched.open(3, "cy");
            status.flush();
            assertThat(db.calls()).extracting(Call::method).hasSize(3).containsOnly("executeBatch");
        });
    }

    @DatabaseTest
    void aBatchThatFailsAtCommitRollsEverythingBack(TestDatabase db) {
        assertThatThrownBy(() -> bank.commit(() -> {
                    accounts.open(1, "ann");
                    batched.open(2, "bob");
                    batched.open(3, "ann");
                }))
                .isInstanceOf(DuplicateKeyException.class)
                .hasMessageContaining("Accounts.open")
                .satisfies(failure ->
                        assertThat(failure.getSuppressed()).singleElement().isInstanceOf(BatchExecutorException.class));

        assertThat(committed(db)).isEmpty();
    }

    @DatabaseTest(except = DERBY, lacking = "a way to move a savepoint")
    void aBatchFromBeforeASavepointSurvivesItsRollbackAndOneFromAfterDoesNot(TestDatabase db) {
        bank.commit(() -> {
            batched.open(1, "before");
            bank.rollBack(Propagation.NESTED, () -> {
                batched.open(2, "sent");
                assertThat(accounts.count()).isEqualTo(2);
                batched.open(3, "pending");
            });
            batched.open(4, "after");
        });

        assertThat(committed(db)).containsExactly(1L, 4L);
    }

    @DatabaseTest(DERBY)
    void whereASavepointCannotBeMovedAPendingBatchIsRefusedAndNotLost(TestDatabase db) {
        assertThatThrownBy(() -> bank.commit(() -> {
                    batched.open(1, "before");
                    bank.rollBack(Propagation.NESTED, () -> batched.open(2, "inside"));
                }))
                .hasMessageContaining("Call flushStatements() before it");
        assertThat(committed(db)).isEmpty();
    }

    @DatabaseTest(except = DERBY, lacking = "a way to move a savepoint")
    void savepointsNest(TestDatabase db) {
        bank.commit(() -> {
            batched.open(1, "kept");
            bank.commit(Propagation.NESTED, () -> {
                batched.open(2, "released");
                bank.rollBack(Propagation.NESTED, () -> batched.open(3, "undone"));
                batched.open(4, "released too");
            });
            bank.rollBack(Propagation.NESTED, () -> {
                batched.open(5, "undone too");
                bank.commit(Propagation.NESTED, () -> batched.open(6, "undone with it"));
            });
        });

        assertThat(committed(db)).containsExactly(1L, 2L, 4L);
    }

    @DatabaseTest
    void aBatchThatFailsAtASavepointDoomsTheTransaction(TestDatabase db) {
        assertThatThrownBy(() -> bank.commit(() -> {
                    accounts.open(1, "ann");
                    batched.open(2, "ann");
                    assertThatThrownBy(() -> bank.commit(Propagation.NESTED, () -> {}))
                            .isInstanceOf(DuplicateKeyException.class);
                }))
                .isInstanceOf(UnexpectedRollbackException.class);

        assertThat(committed(db)).isEmpty();
    }

    @DatabaseTest
    void aSavepointRollbackClearsTheLocalCache() {
        bank.commit(() -> {
            bank.rollBack(Propagation.NESTED, () -> {
                accounts.open(1, "ann");
                assertThat(accounts.count()).isOne();
            });
            assertThat(accounts.count()).isZero();
        });
    }

    @DatabaseTest
    void aBatchedWriteFromABeforeCommitCallbackIsNotLost(TestDatabase db) {
        bank.commit(() -> beforeCommit(() -> batched.open(1, "first call")));
        bank.commit(() -> {
            batched.open(2, "bob");
            beforeCommit(() -> batched.open(3, "later call"));
        });

        assertThat(committed(db)).containsExactly(1L, 2L, 3L);
    }

    private static void beforeCommit(Runnable work) {
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void beforeCommit(boolean readOnly) {
                work.run();
            }
        });
    }

    @DatabaseTest(Engine.POSTGRESQL)
    void nestedBlocksLeaveNoSavepointBehind(TestDatabase db) {
        bank.commit(() -> {
            for (int i = 0; i < 20; i++) {
                long id = i;
                bank.commit(Propagation.NESTED, () -> batched.open(id, "kept " + id));
                bank.rollBack(Propagation.NESTED, () -> batched.open(100 + id, "undone"));
            }
            assertThat(accounts.query("select count(*) from pg_locks"
                            + " where pid = pg_backend_pid() and locktype = 'transactionid'"))
                    .containsExactly(1L);
        });
        assertThat(committed(db)).hasSize(20);
    }
}
