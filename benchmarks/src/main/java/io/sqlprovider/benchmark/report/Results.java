package io.sqlprovider.benchmark.report;

import io.sqlprovider.benchmark.contender.Contender;
import io.sqlprovider.benchmark.workload.Turn;
import io.sqlprovider.benchmark.workload.Workload;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** What a run measured. Times are in microseconds, and every figure is a median. */
public final class Results {
    public static final int MANY_MAPPERS = 500;
    public static final int FEW_MAPPERS = 50;

    private final Map<Cell, Map<Integer, Sample>> samples = new HashMap<>();
    private final Map<Start, List<List<Double>>> starts = new HashMap<>();
    private final Map<Boolean, List<List<Double>>> springStarts = new HashMap<>();
    private final List<Long> heap = new ArrayList<>();
    private final Map<Contender, Long> statementHeap = new EnumMap<>(Contender.class);

    public void addTurn(Workload workload, Turn turn, int round, double time, double bytes) {
        samples.computeIfAbsent(new Cell(workload, turn), cell -> new HashMap<>())
                .put(round, new Sample(time, bytes));
    }

    /** Adds a cold run: the time to build the factory, then that of each first call. */
    public void addStart(Contender contender, int mappers, List<Double> steps) {
        starts.computeIfAbsent(new Start(contender, mappers), start -> new ArrayList<>())
                .add(steps);
    }

    /** Adds the time that the Spring Boot application of provider mappers took to start, then that of its first statement. */
    public void addSpringStart(boolean checked, List<Double> steps) {
        springStarts.computeIfAbsent(checked, key -> new ArrayList<>()).add(steps);
    }

    boolean hasSpringStarts() {
        return springStarts.size() == 2;
    }

    /** The time of the first {@code steps} together. */
    double springStart(boolean checked, int steps) {
        return median(springStarts.getOrDefault(checked, List.of()).stream()
                .map(run -> run.stream().limit(steps).reduce(0.0, Double::sum)));
    }

    public void addStatementHeap(Contender contender, long bytes) {
        statementHeap.put(contender, bytes);
    }

    Map<Contender, Long> statementHeap() {
        return statementHeap;
    }

    public void addHeap(long bytes) {
        heap.add(bytes);
    }

    boolean has(Workload workload) {
        return samples.containsKey(new Cell(workload, new Turn(Contender.JDBC, 1)));
    }

    double time(Workload workload, Contender contender) {
        return median(samples(workload, contender, 1).values().stream().map(Sample::time));
    }

    double bytes(Workload workload, Contender contender) {
        return median(samples(workload, contender, 1).values().stream().map(Sample::bytes));
    }

    /** A contender's time as a multiple of the baseline's in the same round. */
    double multiple(Workload workload, Contender contender, Contender baseline) {
        return median(multiples(workload, contender, baseline).stream());
    }

    /** The multiple of each round, smallest first. */
    List<Double> multiples(Workload workload, Contender contender, Contender baseline) {
        return ratios(samples(workload, contender, 1), samples(workload, baseline, 1));
    }

    /** The time for ten times the work, as a multiple. */
    double growth(Workload workload, Contender contender) {
        return median(ratios(samples(workload, contender, 10), samples(workload, contender, 1)).stream());
    }

    boolean hasStarts() {
        // It is the last of each series of runs.
        return starts.containsKey(new Start(Contender.PROVIDER, FEW_MAPPERS));
    }

    /** The time of the steps from {@code from} up to {@code to} of the cold runs, where step 0 builds the factory. */
    double start(Contender contender, int mappers, int from, int to) {
        return median(starts.getOrDefault(new Start(contender, mappers), List.of()).stream()
                .flatMap(steps -> steps.stream().limit(to).skip(from)));
    }

    List<Long> heap() {
        return heap;
    }

    private Map<Integer, Sample> samples(Workload workload, Contender contender, int scale) {
        return samples.getOrDefault(new Cell(workload, new Turn(contender, scale)), Map.of());
    }

    private static List<Double> ratios(Map<Integer, Sample> over, Map<Integer, Sample> under) {
        return over.entrySet().stream()
                .map(round -> round.getValue().time / Objects.requireNonNull(under.get(round.getKey())).time)
                .sorted()
                .toList();
    }

    private static double median(Stream<Double> values) {
        List<Double> sorted = values.sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    private record Cell(Workload workload, Turn turn) {}

    private record Sample(double time, double bytes) {}

    private record Start(Contender contender, int mappers) {}
}
