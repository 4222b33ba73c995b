package io.sqlprovider.spring;

import static io.sqlprovider.spring.bank.Bank.committed;
import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.zaxxer.hikari.HikariDataSource;
import io.sqlprovider.annotation.ResultType;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.annotation.SelectProvider;
import io.sqlprovider.session.ResultHandler;
import io.sqlprovider.spring.bank.Accounts;
import io.sqlprovider.spring.bank.Bank;
import io.sqlprovider.spring.exception.ProviderSystemException;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import io.sqlprovider.type.BaseTypeHandler;
import io.sqlprovider.type.JdbcType;
import java.sql.CallableStatement;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.QueryTimeoutException;
import org.springframework.jdbc.CannotGetJdbcConnectionException;
import org.springframework.transaction.TransactionSystemException;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** After each fault the pool has its connection back, nothing of the transaction is left, and the next call works. */
class FaultsTest {
    private static final String BUG = "a bug in the application";

    private TestDatabase db;
    private HikariDataSource pool;
    private Bank bank;
    private Accounts accounts;

    interface Buggy {
        @SelectProvider(type = Buggy.class, method = "sql")
        Long provided();

        @Select(
                "select owner from account where owner = #{owner, typeHandler=io.sqlprovider.spring.FaultsTest$BuggyHandler}")
        String handled(String owner);

        @Select("select id from account")
        @ResultType(Long.class)
        void each(ResultHandler<Long> handler);

        static String sql() {
            throw new IllegalStateException(BUG);
        }
    }

    public static final class BuggyHandler extends BaseTypeHandler<String> {
        @Override
        public void setNonNullParameter(PreparedStatement statement, int index, String value, JdbcType type) {
            throw new IllegalStateException(BUG);
        }

        @Override
        public String getNullableResult(ResultSet rows, String column) {
            throw new IllegalStateException(BUG);
        }

        @Override
        public String getNullableResult(ResultSet rows, int column) {
            throw new IllegalStateException(BUG);
        }

        @Override
        public String getNullableResult(CallableStatement statement, int column) {
            throw new IllegalStateException(BUG);
        }
    }

    @BeforeEach
    void openBank(TestDatabase database) {
        db = database;
        pool = Bank.pool(db, 1);
        bank = Bank.on(db, pool);
        accounts = bank.accounts();
    }

    @AfterEach
    void nothingIsLeftBehind() {
        try (HikariDataSource closing = pool) {
            assertThat(closing.getHikariPoolMXBean().getActiveConnections()).isZero();
            assertThat(TransactionSynchronizationManager.getResourceMap()).isEmpty();
            assertThat(committed(db)).isEmpty();
            assertThat(accounts.open(9, "next")).isOne();
        }
    }

    private AbstractThrowableAssert<?, ?> failureOf(Runnable afterAWrite) {
        Throwable failure = catchThrowable(() -> bank.commit(() -> {
            accounts.open(1, "ann");
            afterAWrite.run();
        }));
        return assertThat(failure);
    }

    /** What the mapper threw. Spring replaces it with the failure of its own rollback on the dead connection. */
    private AbstractThrowableAssert<?, ?> mappersFailureOf(Runnable afterAWrite) {
        AtomicReference<Throwable> thrown = new AtomicReference<>();
        failureOf(() -> {
                    try {
                        afterAWrite.run();
                    } catch (RuntimeException e) {
                        thrown.set(e);
                        throw e;
                    }
                })
                .isNotNull();
        return assertThat(thrown.get());
    }

    private boolean onPostgres() {
        return db.engine() == POSTGRESQL;
    }

    /** Returns the statement that ends the connection which the bank's calls use. */
    private String killer() {
        return onPostgres()
                ? "select pg_terminate_backend("
                        + accounts.query("select pg_backend_pid()").get(0) + ", 10000)"
                : "kill " + accounts.query("select connection_id()").get(0);
    }

    /** Returns a statement without a result, during which that connection ends. */
    private String fatalStatement() {
        String kill = killer();
        if (!db.isMySql()) {
            return onPostgres() ? "do $$ begin " + kill.replace("select", "perform") + "; end $$" : kill;
        }
        // A MySQL connection that kills itself is only told that its statement was interrupted.
        new Thread(() -> {
                    String running =
                            "select id from information_schema.processlist where db = database() and state = ?";
                    long deadline = System.nanoTime() + Duration.ofSeconds(30).toNanos();
                    while (db.rows(running, "User sleep").isEmpty() && System.nanoTime() < deadline) {
                        Thread.onSpinWait();
                    }
                    db.execute(kill);
                })
                .start();
        return "do sleep(30)";
    }

    private String sleep() {
        return onPostgres() ? "select pg_sleep(30)" : "select sleep(30)";
    }

    @DatabaseTest({POSTGRESQL, MARIADB})
    void aConnectionKilledInAStatement() {
        mappersFailureOf(() -> accounts.execute(fatalStatement()))
                .isInstanceOf(DataAccessResourceFailureException.class);
    }

    @DatabaseTest({POSTGRESQL, MARIADB})
    void aConnectionKilledInABatch() {
        mappersFailureOf(() -> {
                    String fatal = fatalStatement();
                    bank.batched().open(2, "bob");
                    bank.batched().execute(fatal);
                    bank.batched().open(3, "cy");
                    bank.batched().flush();
                })
                .isInstanceOf(DataAccessResourceFailureException.class)
                .hasMessageContaining("Sent before it: " + Accounts.class.getName() + ".open");
    }

    @DatabaseTest({POSTGRESQL, MARIADB})
    void aConnectionKilledInAStream() {
        String kill = killer();
        try (Stream<Long> numbers = accounts.stream(db.series(100_000_000))) {
            assertThatThrownBy(() -> numbers.filter(number -> number == 10).forEach(number -> db.execute(kill)))
                    .isInstanceOf(DataAccessResourceFailureException.class);
        }
    }

    @DatabaseTest({POSTGRESQL, MARIADB})
    void aConnectionKilledBeforeTheCommit() {
        failureOf(() -> db.execute(killer()))
                .isInstanceOfAny(DataAccessResourceFailureException.class, TransactionSystemException.class);
    }

    @DatabaseTest
    void anExhaustedPool() throws SQLException {
        pool.setMinimumIdle(1);
        pool.setConnectionTimeout(500);
        try (Connection taken = pool.getConnection()) {
            assertThatThrownBy(accounts::count).isInstanceOf(CannotGetJdbcConnectionException.class);
            assertThatThrownBy(accounts::ids).isInstanceOf(CannotGetJdbcConnectionException.class);
        }
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void aStatementThatRunsOutOfTime() {
        mappersFailureOf(() -> {
                    bank.factory().getConfiguration().setDefaultStatementTimeout(1);
                    accounts.query(
                            db.engine() == H2 ? "select sum(x * rand()) from system_range(1, 10000000000)" : sleep());
                })
                .isInstanceOf(QueryTimeoutException.class);
    }

    @DatabaseTest
    void aProviderThatThrows() {
        failureOf(bank.mapper(Buggy.class)::provided)
                .isInstanceOf(ProviderSystemException.class)
                .rootCause()
                .hasMessage(BUG);
    }

    @DatabaseTest
    void aTypeHandlerThatThrows() {
        failureOf(() -> bank.mapper(Buggy.class).handled("ann"))
                .isInstanceOf(ProviderSystemException.class)
                .rootCause()
                .hasMessage(BUG);
    }

    @DatabaseTest
    void aResultHandlerThatThrows() {
        failureOf(() -> bank.mapper(Buggy.class).each(row -> {
                    throw new IllegalStateException(BUG);
                }))
                .isInstanceOf(ProviderSystemException.class)
                .rootCause()
                .hasMessage(BUG);
    }

    @DatabaseTest
    void anInterceptorThatThrowsAfterTheWrite() {
        bank.factory().getConfiguration().addInterceptor(call -> {
            Object result = call.proceed();
            if (call.statement().getId().endsWith(".add")) {
                throw new IllegalStateException(BUG);
            }
            return result;
        });

        failureOf(() -> accounts.add(1, 5))
                .isInstanceOf(ProviderSystemException.class)
                .rootCause()
                .hasMessage(BUG);
    }
}
