package io.sqlprovider.benchmark;

import io.sqlprovider.benchmark.application.Generator;
import io.sqlprovider.benchmark.application.LargeFile;
import io.sqlprovider.benchmark.application.ProviderGenerator;
import io.sqlprovider.benchmark.contender.Contender;
import io.sqlprovider.benchmark.contender.NewerMyBatis;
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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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

    private static final int CYCLES = 12;
    private static final int COLD_RUNS = 5;
    private static final int CHECK_RUNS = 15;
    private static final int FIRST_CALLS = 40;
    private static final int MILLION = 1_000_000;

    /** The jars that only some workloads need. A cold JVM does not get them, since they would configure themselves. */
    private static final Pattern ADD_ON_JARS =
            Pattern.compile("provider-(compat|plus)|spring-(boot-)?data|lettuce|netty|reactor|baomidou|mybatis-spring");

    private final Path target;
    private final Path application;
    private final Results results = new Results();

    private Suite(Path target) {
        this.target = target;
        this.application = target.resolve("application");
    }

    /** Takes the module's build folder, then the names of the parts to run. No name means all. */
    public static void main(String[] arguments) throws IOException {
        List<String> all = Stream.concat(Arrays.stream(Fork.values()).map(Fork::name), Stream.of(STARTUP, CHECK, HEAP))
                .toList();
        List<String> named = List.of(arguments).subList(Math.min(1, arguments.length), arguments.length);
        if (arguments.length == 0 || !all.containsAll(named)) {
            System.err.println("Usage: benchmarks/run [part...], where the parts are " + String.join(" ", all));
            System.exit(2);
        }
        List<String> failed = new Suite(Path.of(arguments[0]).toAbsolutePath()).run(named.isEmpty() ? all : named);
        if (!failed.isEmpty()) {
            System.err.println("These parts failed: " + String.join(" ", failed));
            System.exit(1);
        }
    }

    /** Writes the results after each part, goes on after one that fails, and returns those that did. */
    private List<String> run(List<String> parts) throws IOException {
        long started = System.nanoTime();
        Path folder = Files.createDirectories(target.resolve("results"));
        Generator.write(application, parts.contains(STARTUP) ? Results.MANY_MAPPERS : Results.FEW_MAPPERS);
        List<String> failed = new ArrayList<>();
        for (String part : parts) {
            System.out.printf("Running %s, after %d s%n", part, secondsSince(started));
            try {
                run(part);
            } catch (RunnerException | SQLException | RuntimeException e) {
                System.err.printf("%s failed with %s. See its log in %s.%n", part, e, folder);
                failed.add(part);
            }
            Files.writeString(folder.resolve("results.md"), Tables.of(results));
            Files.writeString(folder.resolve("performance.svg"), Chart.of(results));
        }
        System.out.printf("%n%s%nWritten to %s after %d s.%n", Tables.of(results), folder, secondsSince(started));
        return failed;
    }

    private static long secondsSince(long nanoTime) {
        return Duration.ofNanos(System.nanoTime() - nanoTime).toSeconds();
    }

    private void run(String part) throws IOException, RunnerException, SQLException {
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

    private void time(Fork fork) throws RunnerException {
        List<Fork.Slot> cycle = fork.cycle();
        TimeValue turn = TimeValue.milliseconds(TURN_MILLIS / fork.splits());
        List<IterationResult> iterations = fork(
                options(TurnsBenchmark.class, fork.name())
                        .param("fork", fork.name())
                        .mode(Mode.AverageTime)
                        .threads(fork.threads())
                        .warmupIterations(cycle.size())
                        .warmupTime(turn)
                        .measurementIterations(CYCLES * fork.splits() * cycle.size())
                        .measurementTime(turn)
                        .addProfiler(GCProfiler.class),
                System.getProperty("java.class.path"));
        for (int i = 0; i < iterations.size(); i++) {
            IterationResult iteration = iterations.get(i);
            Fork.Slot slot = cycle.get(i % cycle.size());
            results.addTurn(
                    slot.workload(),
                    slot.turn(),
                    i / cycle.size() * Fork.ROUNDS_OF_A_CYCLE + slot.round(),
                    iteration.getPrimaryResult().getScore(),
                    Objects.requireNonNull(iteration.getSecondaryResults().get("gc.alloc.rate.norm"))
                            .getScore());
        }
    }

    private void timeStartUp() throws RunnerException {
        for (int run = 0; run < COLD_RUNS; run++) {
            timeStartUp(Contender.PROVIDER, Results.MANY_MAPPERS);
            timeStartUp(Contender.MYBATIS, Results.MANY_MAPPERS);
            timeStartUp(Contender.NEWER_MYBATIS, Results.MANY_MAPPERS);
            timeStartUp(Contender.PROVIDER, Results.FEW_MAPPERS);
        }
    }

    /** MyBatis 3.6 takes the place of 3.5 on the class path, so that its classes are loaded as the others' are. */
    private void timeStartUp(Contender contender, int mappers) throws RunnerException {
        boolean newer = contender == Contender.NEWER_MYBATIS;
        List<IterationResult> steps = fork(
                options(ColdBenchmark.class, STARTUP)
                        .param("contender", (newer ? Contender.MYBATIS : contender).name())
                        .param("size", String.valueOf(mappers))
                        .mode(Mode.SingleShotTime)
                        .warmupIterations(0)
                        .measurementIterations(1 + FIRST_CALLS),
                coldClassPath(newer));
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
                    coldClassPath(false));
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

    private static String coldClassPath(boolean newerMyBatis) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .filter(ADD_ON_JARS.asPredicate().negate())
                .map(entry -> newerMyBatis && entry.matches(".*mybatis-3[.\\d]+jar")
                        ? NewerMyBatis.jar().toString()
                        : entry)
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** JMH gives a fork the class path that this property holds. */
    private List<IterationResult> fork(ChainedOptionsBuilder options, String forkClassPath) throws RunnerException {
        String classPath = System.getProperty("java.class.path");
        System.setProperty("java.class.path", forkClassPath);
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
