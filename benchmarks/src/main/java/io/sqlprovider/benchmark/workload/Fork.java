package io.sqlprovider.benchmark.workload;

import io.sqlprovider.benchmark.contender.Contender;
import io.sqlprovider.testkit.Engine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Workloads that share a JVM, so that the JIT compiler works through their common code once. */
public enum Fork {
    /** Alone, like {@link #THREADS}, which it is compared with. */
    BY_KEY(EnumSet.of(Workload.BY_KEY)),
    H2(EnumSet.range(Workload.BEANS, Workload.BATCH), EnumSet.range(Workload.MORE_ROWS, Workload.MORE_CHILDREN)),
    POSTGRESQL(
            EnumSet.range(Workload.POSTGRESQL_BY_KEY, Workload.POSTGRESQL_BATCH),
            EnumSet.of(Workload.POSTGRESQL_CACHED)),
    BULK(EnumSet.of(Workload.POSTGRESQL_INSERT_LIST)),
    OTHERS(
            EnumSet.range(Workload.NO_AUTO_COMMIT, Workload.HALF_GLUED),
            EnumSet.of(Workload.CACHED, Workload.INTERCEPTED)),
    ADD_ONS(
            EnumSet.range(Workload.INSERT_SELECTIVE, Workload.SPRING_TRANSACTION),
            EnumSet.range(Workload.PLUS_BY_ID, Workload.PLUS_BATCH)),
    THREADS(EnumSet.of(Workload.TWO_THREADS));

    public static final int ROUNDS_OF_A_CYCLE = 4;

    @SuppressWarnings("ImmutableEnumChecker") // an unmodifiable copy
    private final List<Workload> workloads;

    @SafeVarargs
    Fork(Set<Workload>... groups) {
        List<Workload> all = new ArrayList<>();
        for (Set<Workload> group : groups) {
            all.addAll(group);
        }
        this.workloads = List.copyOf(all);
    }

    public List<Workload> workloads() {
        return workloads;
    }

    public Engine engine() {
        return this == POSTGRESQL || this == BULK ? Engine.POSTGRESQL : Engine.H2;
    }

    public int threads() {
        return this == THREADS ? 2 : 1;
    }

    /**
     * Into how many shorter turns the usual one is split. A round trip takes several times as long when the server runs
     * on another core, and each turn draws that lot anew, so a steady median takes many more of them.
     */
    public int splits() {
        return this == POSTGRESQL ? 8 : 1;
    }

    public List<Contender> libraries() {
        return workloads.stream()
                .flatMap(workload -> workload.contenders().stream())
                .map(Contender::library)
                .distinct()
                .toList();
    }

    /**
     * The turns of four rounds, in their order. Every other round runs backwards, so that none gains by its place. The
     * peers take part in the first two only, which leaves the time to the multiples that are close to 1.
     */
    public List<Slot> cycle() {
        List<Slot> cycle = new ArrayList<>();
        for (int round = 0; round < ROUNDS_OF_A_CYCLE; round++) {
            int start = cycle.size();
            for (Workload workload : workloads) {
                for (Turn turn : workload.turns()) {
                    Contender library = turn.contender().library();
                    if (round < 2 || library == Contender.JDBC || library == Contender.PROVIDER) {
                        cycle.add(new Slot(workload, turn, round));
                    }
                }
            }
            if (round % 2 == 1) {
                Collections.reverse(cycle.subList(start, cycle.size()));
            }
        }
        return cycle;
    }

    /** One turn of one workload, in one round of a cycle. */
    public record Slot(Workload workload, Turn turn, int round) {}
}
