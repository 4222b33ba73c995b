package io.sqlprovider.benchmark.report;

import io.sqlprovider.benchmark.contender.Contender;
import io.sqlprovider.benchmark.workload.Turn;
import io.sqlprovider.benchmark.workload.Workload;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a run measured. Times are in microseconds, and every figure is a median. */
public final class Results {
    public static final int MANY_MAPPERS = 500;
    public static final int FEW_MAPPERS = 50;

    private final Map<Cell, List<Sample>> samples = new HashMap<>();
    private final Map<Start, List<List<Double>>> starts = new HashMap<>();
    private final Map<Boolean, List<List<Double>>> springStarts = new HashMap<>();
    private final List<Long> heap = new ArrayList<>();
    private final Map<Contender, Long> statementHeap = new EnumMap<>(Contender.class);

    public void addTurn(Workload workload, Turn turn, double time, double bytes) {
        samples.computeIfAbsent(new Cell(workload, turn), cell -> new ArrayList<>())
                .add(new Sample(time, bytes));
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
        return !springStarts.isEmpty();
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
        return median(samples(workload, contender, 1).stream().map(Sample::time));
    }

    double bytes(Workload workload, Contender contender) {
        return median(samples(workload, contender, 1).stream().map(Sample::bytes));
    }

    /** A contender's time as a multiple of JDBC's in the same round. */
    double multiple(Workload workload, Contender contender) {
        return median(multiples(workload, contender).stream());
    }

    /** The multiple of each round, smallest first. */
    List<Double> multiples(Workload workload, Contender contender) {
        return ratios(samples(workload, contender, 1), samples(workload, Contender.JDBC, 1));
    }

    /** The time for ten times the work, as a multiple. */
    double growth(Workload workload, Contender contender) {
        return median(ratios(samples(workload, contender, 10), samples(workload, contender, 1)).stream());
    }

    boolean hasStarts() {
        return !starts.isEmpty();
    }

    /** The time of the steps from {@code from} up to {@code to} of the cold runs, where step 0 builds the factory. */
    double start(Contender contender, int mappers, int from, int to) {
        return median(starts.getOrDefault(new Start(contender, mappers), List.of()).stream()
                .flatMap(steps -> steps.stream().limit(to).skip(from)));
    }

    List<Long> heap() {
        return heap;
    }

    private List<Sample> samples(Workload workload, Contender contender, int scale) {
        return samples.getOrDefault(new Cell(workload, new Turn(contender, scale)), List.of());
    }

    private static List<Double> ratios(List<Sample> over, List<Sample> under) {
        return IntStream.range(0, over.size())
                .mapToObj(round -> over.get(round).time / under.get(round).time)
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
