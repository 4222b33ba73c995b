package io.sqlprovider.benchmark;

import io.sqlprovider.benchmark.application.Generator;
import io.sqlprovider.benchmark.application.LargeFile;
import io.sqlprovider.benchmark.application.ProviderGenerator;
import io.sqlprovider.benchmark.contender.Contender;
import io.sqlprovider.benchmark.report.Chart;
import io.sqlprovider.benchmark.report.Results;
import io.sqlprovider.benchmark.report.Tables;
import io.sqlprovider.benchmark.workload.Fork;
import io.sqlprovider.benchmark.workload.Operation;
import io.sqlprovider.benchmark.workload.Stage;
import io.sqlprovider.benchmark.workload.Turn;
import io.sqlprovider.benchmark.workload.Workload;
import io.sqlprovider.testkit.Engine;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks, and writes the tables and the chart. */
public final class Suite {
    private static final String STARTUP = "STARTUP";
    private static final String CHECK = "CHECK";
    private static final String HEAP = "HEAP";
    /** Short, so that the turns of a round meet the same load from a virtual machine's neighbours. */
    private static final int TURN_MILLIS = 40;

    private static final int WARM_UP_ROUNDS = 10;
    private static final int ROUNDS = 51;
    private static final int COLD_RUNS = 5;
    private static final int CHECK_RUNS = 7;
    private static final int FIRST_CALLS = 40;
    private static final int MILLION = 1_000_000;

    private final Path target;
    private final Path application;
    private final Results results = new Results();

    private Suite(Path target) {
        this.target = target;
        this.application = target.resolve("application");
    }

    /** Takes the module's build folder, then the names of the parts to run. No name means all. */
    public static void main(String[] arguments) throws IOException, RunnerException, SQLException {
        List<String> all = Stream.concat(Arrays.stream(Fork.values()).map(Fork::name), Stream.of(STARTUP, CHECK, HEAP))
                .toList();
        List<String> named = List.of(arguments).subList(Math.min(1, arguments.length), arguments.length);
        if (arguments.length == 0 || !all.containsAll(named)) {
            System.err.println("Usage: benchmarks/run [part...], where the parts are " + String.join(" ", all));
            System.exit(2);
        }
        new Suite(Path.of(arguments[0]).toAbsolutePath()).run(named.isEmpty() ? all : named);
    }

    private void run(List<String> parts) throws IOException, RunnerException, SQLException {
        long started = System.nanoTime();
        Path folder = Files.createDirectories(target.resolve("results"));
        Generator.write(application, parts.contains(STARTUP) ? Results.MANY_MAPPERS : Results.FEW_MAPPERS);
        for (String part : parts) {
            System.out.println("Running " + part);
            switch (part) {
                case STARTUP -> timeStartUp();
                case CHECK -> timeCheck();
                case HEAP -> {
                    weighStatements();
                    watchHeap();
                }
                default -> time(Fork.valueOf(part));
            }
        }
        String tables = Tables.of(results);
        Files.writeString(folder.resolve("results.md"), tables);
        Files.writeString(folder.resolve("performance.svg"), Chart.of(results));
        System.out.printf(
                "%n%s%nWritten to %s after %d s.%n",
                tables, folder, Duration.ofNanos(System.nanoTime() - started).toSeconds());
    }

    private void time(Fork fork) throws RunnerException {
        List<Fork.Slot> turns = fork.round();
        TimeValue turn = TimeValue.milliseconds(TURN_MILLIS / fork.splits());
        List<IterationResult> iterations = fork(
                options(TurnsBenchmark.class, fork.name())
                        .param("fork", fork.name())
                        .mode(Mode.AverageTime)
                        .threads(fork.threads())
                        .warmupIterations(WARM_UP_ROUNDS * turns.size())
                        .warmupTime(turn)
                        .measurementIterations(ROUNDS * fork.splits() * turns.size())
                        .measurementTime(turn)
                        .addProfiler(GCProfiler.class),
                fork.contenders().contains(Contender.TK));
        for (int i = 0; i < iterations.size(); i++) {
            IterationResult iteration = iterations.get(i);
            Fork.Slot slot = turns.get(Fork.placeOf(WARM_UP_ROUNDS * turns.size() + i, turns.size()));
            results.addTurn(
                    slot.workload(),
                    slot.turn(),
                    iteration.getPrimaryResult().getScore(),
                    Objects.requireNonNull(iteration.getSecondaryResults().get("gc.alloc.rate.norm"))
                            .getScore());
        }
    }

    private void timeStartUp() throws RunnerException {
        for (int run = 0; run < COLD_RUNS; run++) {
            timeStartUp(Contender.PROVIDER, Results.MANY_MAPPERS);
            timeStartUp(Contender.MYBATIS, Results.MANY_MAPPERS);
            timeStartUp(Contender.PROVIDER, Results.FEW_MAPPERS);
        }
    }

    private void timeStartUp(Contender contender, int mappers) throws RunnerException {
        List<IterationResult> steps = fork(
                options(ColdBenchmark.class, STARTUP)
                        .param("contender", contender.name())
                        .param("size", String.valueOf(mappers))
                        .mode(Mode.SingleShotTime)
                        .warmupIterations(0)
                        .measurementIterations(1 + FIRST_CALLS),
                false);
        results.addStart(
                contender,
                mappers,
                steps.stream().map(step -> step.getPrimaryResult().getScore()).toList());
    }

    private void timeCheck() throws IOException, RunnerException {
        ProviderGenerator.write(application, Results.MANY_MAPPERS);
        for (int run = 0; run < 2 * CHECK_RUNS; run++) {
            // Each goes first in every other pair.
            boolean checked = (run + 1) / 2 % 2 == 0;
            List<IterationResult> steps = fork(
                    options(CheckBenchmark.class, CHECK)
                            .param("checked", String.valueOf(checked))
                            .mode(Mode.SingleShotTime)
                            .warmupIterations(0)
                            .measurementIterations(2),
                    false);
            results.addSpringStart(
                    checked,
                    steps.stream()
                            .map(step -> step.getPrimaryResult().getScore())
                            .toList());
        }
    }

    private ChainedOptionsBuilder options(Class<?> benchmark, String log) {
        return new OptionsBuilder()
                .include(benchmark.getName())
                .param("folder", application.toString())
                .forks(1)
                .jvmArgs("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch")
                .timeUnit(TimeUnit.MICROSECONDS)
                .shouldFailOnError(true)
                .output(target.resolve("results").resolve(log + ".log").toString());
    }

    /** JMH gives a fork the class path that this property holds. */
    private List<IterationResult> fork(ChainedOptionsBuilder options, boolean olderMyBatis) throws RunnerException {
        String classPath = System.getProperty("java.class.path");
        if (olderMyBatis) {
            System.setProperty("java.class.path", target.resolve("older/mybatis.jar") + File.pathSeparator + classPath);
        }
        try {
            return List.copyOf(new Runner(options.build())
                    .runSingle()
                    .getAggregatedResult()
                    .getIterationResults());
        } finally {
            System.setProperty("java.class.path", classPath);
        }
    }

    private void weighStatements() {
        for (Contender contender : List.of(Contender.PROVIDER, Contender.MYBATIS)) {
            results.addStatementHeap(contender, LargeFile.keptForEachStatement(contender));
        }
    }

    /** Notes the live heap after each million calls of providers whose every text is new. */
    private void watchHeap() throws SQLException {
        try (Stage stage = new Stage(Engine.H2)) {
            Turn ours = new Turn(Contender.PROVIDER, 1);
            List<Operation> glued =
                    List.of(Workload.GLUED.operation(stage, ours), Workload.HALF_GLUED.operation(stage, ours));
            for (int n = 1; n <= 5 * MILLION; n++) {
                if (n % MILLION == 0) {
                    results.addHeap(LargeFile.liveHeap());
                }
                // After the collection, so that the factories are still in use during it.
                glued.get(n % 2).run(n);
            }
        }
    }
}
