package io.sqlprovider.benchmark;

import io.sqlprovider.benchmark.application.Application;
import io.sqlprovider.benchmark.contender.Contender;
import io.sqlprovider.benchmark.workload.Fork;
import io.sqlprovider.benchmark.workload.Operation;
import io.sqlprovider.benchmark.workload.SameData;
import io.sqlprovider.benchmark.workload.Stage;
import io.sqlprovider.benchmark.workload.Workload;
import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Times the workloads of a fork. Their contenders take turns in one JVM, an iteration each, so that they meet the same compiled driver
 * and the same moods of the machine. JMH's own summary mixes them: {@link Suite} reads the single iterations.
 */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up methods
public class TurnsBenchmark {
    private static final int EXERCISED_MAPPERS = 24;
    private static final Duration WARM_UP_TURN = Duration.ofMillis(20);
    private static final Duration LONGEST_WARM_UP = Duration.ofSeconds(35);
    private static final Duration WATCHED = Duration.ofSeconds(2);
    private static final int QUIET_PERCENT = 10;

    @Param
    public Fork fork;

    /** The folder of the generated application. */
    @Param("")
    public String folder;

    private Stage stage;
    private List<Fork.Slot> cycle;
    private final Map<Workload, List<Operation>> operations = new EnumMap<>(Workload.class);
    private Operation current;
    private int turns;

    /** Numbers a thread's calls. */
    @State(Scope.Thread)
    public static class Calls {
        long made;
    }

    @Setup(Level.Trial)
    public void prepare() throws IOException, ReflectiveOperationException, SQLException {
        stage = new Stage(fork.engine());
        cycle = fork.cycle();
        try (Application application = new Application(Path.of(folder), EXERCISED_MAPPERS)) {
            for (Contender contender : fork.libraries()) {
                application.exercise(contender, stage.pool());
            }
            for (Workload workload : fork.workloads()) {
                operations.put(workload, SameData.checkedOperations(workload, stage));
            }
            warmUp();
            turns = 0;
        } catch (Throwable e) {
            stage.close();
            throw e;
        }
    }

    /**
     * Runs whole cycles until the JIT compiler is nearly idle. On two cores it needs far longer than JMH's usual warm-up,
     * and with two busy threads it would hardly run at all.
     */
    private void warmUp() throws SQLException {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        long deadline = System.nanoTime() + LONGEST_WARM_UP.toNanos();
        long calls = 0;
        boolean busy;
        do {
            long before = compiler.getTotalCompilationTime();
            long start = System.nanoTime();
            while (System.nanoTime() - start < WATCHED.toNanos() || turns % cycle.size() != 0) {
                nextTurn();
                long turnEnd = System.nanoTime() + WARM_UP_TURN.toNanos();
                do {
                    current.run(calls++);
                } while (System.nanoTime() < turnEnd);
            }
            long watched = Duration.ofNanos(System.nanoTime() - start).toMillis();
            busy = compiler.getTotalCompilationTime() - before > watched * QUIET_PERCENT / 100;
        } while (busy && System.nanoTime() < deadline);
    }

    /** Makes one untimed call, since another turn may have pushed this statement out of the driver's caches. */
    @Setup(Level.Iteration)
    public void nextTurn() throws SQLException {
        Fork.Slot slot = cycle.get(turns++ % cycle.size());
        Workload workload = slot.workload();
        current = Objects.requireNonNull(operations.get(workload))
                .get(workload.turns().indexOf(slot.turn()));
        if (workload.writes()) {
            stage.database().resetSignups();
        }
        current.run(0);
    }

    @Benchmark
    public Object call(Calls calls) throws SQLException {
        return current.run(calls.made++);
    }

    @TearDown(Level.Trial)
    public void close() {
        stage.close();
    }
}
