package io.sqlprovider.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import io.sqlprovider.spring.bank.Bank;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.springframework.dao.DataIntegrityViolationException;

/** Many threads move money on a pool of ten. Each account must end with just what its committed transfers left it. */
class ConcurrentTransfersTest {
    private static final int ACCOUNTS = 50;
    private static final long START = 100;

    @DatabaseTest({Engine.H2, Engine.POSTGRESQL, Engine.MARIADB, Engine.HSQLDB, Engine.DERBY})
    void twoHundredThreads(TestDatabase db) throws Exception {
        if (db.engine() == Engine.HSQLDB) {
            // With row versions it reports a deadlock for about one in 7,000 of these transfers, also in plain JDBC.
            db.execute("set database transaction control locks");
        }
        moveMoney(db, Executors.newFixedThreadPool(200), 200, 10);
    }

    @DatabaseTest({Engine.POSTGRESQL, Engine.MARIADB})
    @EnabledForJreRange(min = JRE.JAVA_25)
    void tenThousandVirtualThreads(TestDatabase db) throws Exception {
        moveMoney(
                db,
                (ExecutorService) Executors.class
                        .getMethod("newVirtualThreadPerTaskExecutor")
                        .invoke(null),
                10_000,
                1);
    }

    private static void moveMoney(TestDatabase db, ExecutorService threads, int workers, int transfersEach)
            throws Exception {
        AtomicLongArray expected = new AtomicLongArray(ACCOUNTS);
        AtomicInteger refused = new AtomicInteger();
        try (HikariDataSource pool = Bank.pool(db, 10)) {
            pool.setConnectionTimeout(300_000);
            Bank bank = Bank.on(db, pool);
            for (int id = 0; id < ACCOUNTS; id++) {
                db.update("insert into account values (?, ?, ?)", id, "owner " + id, START);
                expected.set(id, START);
            }
            CountDownLatch start = new CountDownLatch(1);
            List<Future<?>> running = new ArrayList<>();
            for (int worker = 0; worker < workers; worker++) {
                SplittableRandom random = new SplittableRandom(worker);
                running.add(threads.submit(() -> {
                    start.await();
                    for (int i = 0; i < transfersEach; i++) {
                        refused.addAndGet(transfer(bank, random, expected) ? 0 : 1);
                    }
                    return null;
                }));
            }
            start.countDown();
            for (Future<?> each : running) {
                each.get();
            }
            assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isZero();
        } finally {
            threads.shutdownNow();
        }

        assertThat(refused).hasValueBetween(1, workers * transfersEach - 1);
        assertThat(db.value(Long.class, "select sum(balance) from account")).isEqualTo(ACCOUNTS * START);
        assertThat(db.column(Long.class, "select balance from account order by id"))
                .isEqualTo(IntStream.range(0, ACCOUNTS).mapToObj(expected::get).toList());
    }

    /** Locks the lower id first, so there is no deadlock. An overdraft fails the table's check, often after the credit. */
    private static boolean transfer(Bank bank, SplittableRandom random, AtomicLongArray expected) {
        int low = random.nextInt(ACCOUNTS - 1);
        int high = random.nextInt(low + 1, ACCOUNTS);
        long amount = random.nextLong(-80, 80);
        try {
            bank.commit(() -> {
                (random.nextBoolean() ? bank.batched() : bank.accounts()).add(low, amount);
                (random.nextBoolean() ? bank.batched() : bank.accounts()).add(high, -amount);
            });
        } catch (DataIntegrityViolationException overdraft) {
            return false;
        }
        expected.addAndGet(low, amount);
        expected.addAndGet(high, -amount);
        return true;
    }
}
