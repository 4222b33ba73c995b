package io.sqlprovider.spring;

import static io.sqlprovider.testkit.Engine.DERBY;
import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.HSQLDB;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.ORACLE;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.sqlprovider.annotation.Select;
import io.sqlprovider.crud.CrudMapper;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.exception.TooManyResultsException;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.spring.bank.Accounts;
import io.sqlprovider.spring.bank.Bank;
import io.sqlprovider.spring.exception.ProviderSystemException;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.function.Function;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.dao.CannotAcquireLockException;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.dao.PessimisticLockingFailureException;
import org.springframework.dao.RecoverableDataAccessException;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.UncategorizedSQLException;
import org.springframework.transaction.annotation.Propagation;

class ExceptionTranslationTest {
    private static final String SECRET = "s3cret";

    private Bank bank;
    private Accounts accounts;

    interface Careless {
        @Select("select no_such_column from account where owner = #{owner}")
        Long unknownColumn(String owner);

        @Select("select id from no_such_table where owner = #{owner}")
        Long unknownTable(String owner);

        @Select("selec id from account where owner = #{owner}")
        Long misspelt(String owner);

        @Select("select id from account")
        Long any();
    }

    @BeforeEach
    void openBank(TestDatabase db) {
        bank = Bank.on(db);
        accounts = bank.accounts();
        accounts.open(1, SECRET);
    }

    private static void assertFails(
            Class<? extends DataAccessException> type, String statement, ThrowingCallable call) {
        assertThatThrownBy(call)
                .satisfies(failure ->
                        assertThat(nearestSpringClass(failure.getClass())).isEqualTo(type))
                .hasMessageContaining(statement)
                .hasMessageNotContaining(SECRET)
                .hasMessageNotContaining("[]")
                .hasMessageNotContaining("#")
                .hasCauseInstanceOf(SQLException.class);
    }

    private static Class<?> nearestSpringClass(Class<?> type) {
        return type.getName().startsWith("io.sqlprovider.") ? nearestSpringClass(type.getSuperclass()) : type;
    }

    @DatabaseTest
    void aDuplicateKey() {
        assertFails(DuplicateKeyException.class, "Accounts.open", () -> accounts.open(2, SECRET));
        assertFails(DuplicateKeyException.class, "Accounts.open", () -> accounts.open(1, "bob"));
        assertFails(DuplicateKeyException.class, "Accounts.open", () -> bank.batched()
                .open(2, SECRET));
        assertFails(DuplicateKeyException.class, "Accounts.open", () -> bank.commit(() -> accounts.open(2, SECRET)));
    }

    @DatabaseTest
    void aNullOrAFailedCheck() {
        assertFails(DataIntegrityViolationException.class, "Accounts.open", () -> accounts.open(2, null));
        assertFails(DataIntegrityViolationException.class, "Accounts.add", () -> accounts.add(1, -1));
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB, DERBY})
    void aValueThatIsTooLongOrAMissingParent(TestDatabase db) {
        db.execute("create table card (account bigint, foreign key (account) references account (id))");

        assertFails(DataIntegrityViolationException.class, "Accounts.open", () -> accounts.open(2, SECRET.repeat(9)));
        assertFails(
                DataIntegrityViolationException.class,
                "Accounts.execute",
                () -> accounts.execute("insert into card values (9)"));
    }

    @DatabaseTest(MARIADB)
    void aValueThatItsColumnCannotHold(TestDatabase db) {
        db.execute(
                "create table sample (amount tinyint, word varchar(9) character set latin1, day date, kind enum('a'))");

        for (String row :
                List.of("amount = 's3cret'", "word = '绿茶'", "amount = 999", "day = 's3cret'", "kind = 's3cret'")) {
            assertFails(
                    DataIntegrityViolationException.class,
                    "Accounts.execute",
                    () -> accounts.execute("insert into sample set " + row));
        }
    }

    @DatabaseTest({POSTGRESQL, MARIADB})
    void aRowThatChangedSinceTheSnapshot(TestDatabase db) {
        String strictSnapshots = db.engine() == POSTGRESQL
                ? "set transaction isolation level repeatable read"
                : "set innodb_snapshot_isolation = on";
        Assumptions.assumeTrue(
                db.engine() == POSTGRESQL
                        || !accounts.query("show variables like 'innodb_snapshot_isolation'")
                                .isEmpty(),
                "This server has no snapshot isolation for writes.");

        assertThatThrownBy(() -> bank.commit(() -> {
                    accounts.execute(strictSnapshots);
                    accounts.find(1);
                    db.execute("update account set balance = 5");
                    accounts.add(1, 1);
                }))
                .isInstanceOf(PessimisticLockingFailureException.class)
                .hasMessageContaining("Accounts.add");
    }

    @DatabaseTest
    void wrongSql() {
        Careless careless = bank.mapper(Careless.class);

        assertFails(BadSqlGrammarException.class, "unknownColumn", () -> careless.unknownColumn(SECRET));
        assertFails(BadSqlGrammarException.class, "unknownTable", () -> careless.unknownTable(SECRET));
        assertFails(BadSqlGrammarException.class, "misspelt", () -> careless.misspelt(SECRET));
    }

    @DatabaseTest(
            except = {HSQLDB, ORACLE},
            lacking = "a time-out for the lock on a row")
    void aLockThatIsHeld(TestDatabase db) {
        String impatience =
                switch (db.engine()) {
                    case H2 -> "set lock_timeout 50";
                    case SQLITE -> "pragma busy_timeout = 50";
                    case POSTGRESQL -> "set lock_timeout = 50";
                    case MARIADB -> "set innodb_lock_wait_timeout = 0";
                    case SQLSERVER -> "set lock_timeout 50";
                    case DERBY -> "call syscs_util.syscs_set_database_property('derby.locks.waitTimeout', '1')";
                    case HSQLDB, ORACLE -> throw new AssertionError();
                };
        bank.commit(() -> {
            accounts.add(1, 1);
            assertFails(
                    CannotAcquireLockException.class,
                    "Accounts.add",
                    () -> bank.commit(Propagation.REQUIRES_NEW, () -> {
                        accounts.execute(impatience);
                        accounts.add(1, 1);
                    }));
        });
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB, DERBY})
    void aDeadlock() {
        accounts.open(2, "bob");
        Phaser bothHoldOne = new Phaser(2);
        Function<Long, Throwable> crossing = first -> catchThrowable(() -> bank.commit(() -> {
            accounts.add(first, 1);
            bothHoldOne.arriveAndAwaitAdvance();
            accounts.add(3 - first, 1);
        }));

        CompletableFuture<Throwable> other =
                CompletableFuture.supplyAsync(() -> crossing.apply(1L), work -> new Thread(work).start());
        assertThat(Stream.of(crossing.apply(2L), other.join()).filter(Objects::nonNull))
                .isNotEmpty()
                .allSatisfy(failure -> assertThat(failure).isInstanceOf(PessimisticLockingFailureException.class));
    }

    @DatabaseTest(POSTGRESQL)
    void anUnknownErrorKeepsItsValueOutToo(TestDatabase db) {
        db.execute(
                "create function refuse() returns trigger language plpgsql as $$ begin raise exception '%', new.owner; end $$",
                "create trigger refuse before update on account for each row execute function refuse()");

        assertThatThrownBy(() -> accounts.add(1, 1))
                .isInstanceOf(UncategorizedSQLException.class)
                .hasMessageNotContaining(SECRET)
                .cause()
                .hasMessageContaining(SECRET);
    }

    @DatabaseTest(H2)
    void aFailureOutsideTheDatabaseKeepsTheEnginesException() {
        accounts.open(2, "bob");

        assertThatThrownBy(bank.mapper(Careless.class)::any)
                .isInstanceOf(ProviderSystemException.class)
                .hasCauseInstanceOf(TooManyResultsException.class);
    }

    @DatabaseTest(H2)
    void aTemplateMayBringItsOwnTranslatorOrNone() {
        SqlSessionTemplate own = new SqlSessionTemplate(
                bank.factory(), ExecutorType.SIMPLE, failure -> new RecoverableDataAccessException("own"));
        SqlSessionTemplate none = new SqlSessionTemplate(bank.factory(), ExecutorType.SIMPLE, null);

        assertThatThrownBy(() -> own.getMapper(Accounts.class).open(1, "bob")).hasMessage("own");
        assertThatThrownBy(() -> none.getMapper(Accounts.class).open(1, "bob"))
                .isInstanceOf(PersistenceException.class);
    }

    @Table(name = "account")
    record Row(@Id Long id, String owner, long balance) {}

    interface Rows extends CrudMapper<Row> {}

    @DatabaseTest
    void anUpsertThatMeetsAnotherRowsUniqueValue() {
        Rows rows = bank.mapper(Rows.class);

        assertThatThrownBy(() -> rows.upsert(new Row(2L, SECRET, 0)))
                .isInstanceOf(DuplicateKeyException.class)
                .hasMessageContaining("Rows.upsert")
                .hasMessageNotContaining(SECRET);
    }
}
