package io.sqlprovider.spring;

import static io.sqlprovider.spring.bank.Bank.committed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import io.sqlprovider.annotation.CacheNamespace;
import io.sqlprovider.annotation.FetchType;
import io.sqlprovider.annotation.One;
import io.sqlprovider.annotation.Options;
import io.sqlprovider.annotation.Result;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.pagehelper.PageHelper;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.spring.bank.Accounts;
import io.sqlprovider.spring.bank.Bank;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.util.Iterator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.annotation.Propagation;

/** Where batches, streams, lazy properties and caches meet Spring's transactions. */
class FeaturesTogetherTest {
    @CacheNamespace
    interface Holders {
        @Select("select id from account where id = #{id}")
        @Result(property = "balance", column = "id", one = @One(select = "balance", fetchType = FetchType.LAZY))
        Holder find(long id);

        @Select("select balance from account where id = #{id}")
        Long balance(long id);
    }

    public static class Holder {
        private Long balance;

        public Long getBalance() {
            return balance;
        }

        public void setBalance(Long balance) {
            this.balance = balance;
        }
    }

    @DatabaseTest
    void aLazyPropertySeesTheWritesOfTheTransactionThatLoadsIt(TestDatabase db) {
        Bank bank = Bank.on(db);
        Holders holders = bank.mapper(Holders.class);
        bank.accounts().open(1, "ann");
        assertThat(holders.balance(1)).isZero();

        for (Accounts writer : new Accounts[] {bank.accounts(), bank.batched()}) {
            Holder readBefore = holders.find(1);
            bank.rollBack(() -> {
                writer.add(1, 5);
                assertThat(readBefore.getBalance()).isEqualTo(5);
            });
        }
        assertThat(holders.balance(1)).isZero();
    }

    @DatabaseTest(Engine.H2)
    void aLazyLoadFailsWithSpringsException(TestDatabase db) {
        Bank bank = Bank.on(db);
        Holders holders = bank.mapper(Holders.class);
        bank.accounts().open(1, "ann");
        Holder outside = holders.find(1);
        db.execute("alter table account rename column balance to gone");

        assertThatThrownBy(outside::getBalance).isInstanceOf(BadSqlGrammarException.class);
        bank.rollBack(() -> assertThatThrownBy(holders.find(1)::getBalance).isInstanceOf(BadSqlGrammarException.class));
    }

    @DatabaseTest
    void catchingAnotherCallsExceptionCannotCommitHalfABatch(TestDatabase db) {
        Bank bank = Bank.on(db);
        assertThatThrownBy(() -> bank.commit(() -> {
                    bank.batched().open(1, "ann");
                    bank.batched().add(1, 5);
                    bank.batched().open(1, "twin");
                    bank.batched().add(1, -5);
                    assertThatThrownBy(() -> bank.accounts().open(2, "bob")).isInstanceOf(DataAccessException.class);
                }))
                .isInstanceOf(DataAccessException.class);

        assertThat(committed(db)).isEmpty();
    }

    @DatabaseTest({Engine.H2, Engine.POSTGRESQL, Engine.MARIADB, Engine.HSQLDB})
    void aSavepointRollbackUndoesAFailedBatch(TestDatabase db) {
        Bank bank = Bank.on(db);
        bank.commit(() -> {
            bank.batched().open(1, "ann");
            assertThatThrownBy(() -> bank.commit(Propagation.NESTED, () -> {
                        bank.batched().open(1, "twin");
                        bank.accounts().count();
                    }))
                    .isInstanceOf(DuplicateKeyException.class);
        });

        assertThat(committed(db)).containsExactly(1L);
    }

    @DatabaseTest({Engine.H2, Engine.POSTGRESQL, Engine.MARIADB, Engine.HSQLDB})
    void aLaterSavepointDoesNotUndoAFailedBatch(TestDatabase db) {
        Bank bank = Bank.on(db);
        assertThatThrownBy(() -> bank.commit(() -> {
                    bank.batched().open(1, "ann");
                    bank.batched().add(1, -5);
                    assertThatThrownBy(bank.accounts()::count).isInstanceOf(DataAccessException.class);
                    bank.rollBack(Propagation.NESTED, () -> {});
                }))
                .isInstanceOf(RuntimeException.class);

        assertThat(committed(db)).isEmpty();
    }

    @DatabaseTest({Engine.H2, Engine.POSTGRESQL, Engine.MARIADB, Engine.HSQLDB, Engine.DERBY})
    void aPagedStreamHasItsOwnConnectionInAScopeWithoutATransaction(TestDatabase db) {
        Bank bank = Bank.on(db);
        bank.accounts().open(1, "ann");
        bank.accounts().open(2, "bob");
        try (Stream<Long> ids = bank.transaction(Propagation.SUPPORTS).execute(status -> {
            PageHelper.startPage(1, 5);
            Stream<Long> open = bank.accounts().ids();
            new JdbcTemplate(bank.dataSource()).update("update account set balance = 5");
            assertThat(db.count("account where balance = 5")).isEqualTo(2);
            return open;
        })) {
            assertThat(ids.toList()).containsExactly(1L, 2L);
        }
    }

    @DatabaseTest(Engine.POSTGRESQL)
    void anAutoCommitSessionCommitsOnAPoolThatDoesNot(TestDatabase db) {
        try (HikariDataSource pool = Bank.pool(db, 1)) {
            pool.setAutoCommit(false);
            try (SqlSession session = Bank.on(db, pool).factory().openSession(true)) {
                session.getMapper(Accounts.class).open(1, "ann");
                assertThat(committed(db)).containsExactly(1L);
            }
        }
    }

    interface Unstreamed {
        @Select("select id from account order by id")
        @Options(fetchSize = 0)
        Stream<Long> ids();
    }

    @DatabaseTest(Engine.MARIADB)
    void aFetchSizeOfZeroLeavesConnectorJFreeForOthers(TestDatabase db) {
        Bank bank = Bank.on(db, db.mysqlDataSource());
        Unstreamed unstreamed = bank.mapper(Unstreamed.class);
        bank.accounts().open(1, "ann");
        bank.accounts().open(2, "bob");
        JdbcTemplate jdbc = new JdbcTemplate(bank.dataSource());
        bank.commit(
                () -> unstreamed.ids().forEach(id -> jdbc.update("update account set balance = 5 where id = ?", id)));

        assertThat(db.count("account where balance = 5")).isEqualTo(2);
    }

    @DatabaseTest(Engine.MARIADB)
    void anOpenStreamDoesNotStopASavepointRollbackOnConnectorJ(TestDatabase db) {
        Bank bank = Bank.on(db, db.mysqlDataSource());
        bank.commit(() -> {
            bank.accounts().open(1, "ann");
            bank.rollBack(Propagation.NESTED, () -> {
                bank.accounts().open(2, "bob");
                assertThat(bank.accounts().ids().findFirst()).contains(1L);
            });
        });

        assertThat(committed(db)).containsExactly(1L);
    }

    @DatabaseTest({Engine.H2, Engine.POSTGRESQL, Engine.MARIADB, Engine.HSQLDB})
    void aStreamSurvivesTheSavepointsThatAreRolledBackWhileItIsRead(TestDatabase db) {
        Bank bank = Bank.on(db);
        bank.commit(() -> {
            LongStream.range(0, 1500).forEach(id -> bank.batched().open(id, "n" + id));
            long seen = 0;
            for (Iterator<Long> ids = bank.accounts().ids().iterator(); ids.hasNext(); seen++) {
                long id = ids.next();
                if (id % 500 == 0) {
                    bank.batched().add(id, 1);
                    bank.rollBack(Propagation.NESTED, () -> bank.accounts().add(id, 10));
                }
            }
            assertThat(seen).isEqualTo(1500);
        });

        assertThat(db.value(Long.class, "select sum(balance) from account")).isEqualTo(3);
    }
}
