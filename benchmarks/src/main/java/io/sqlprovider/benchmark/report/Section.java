package io.sqlprovider.benchmark.report;

import static io.sqlprovider.benchmark.contender.Contender.JDBC;
import static io.sqlprovider.benchmark.contender.Contender.JDBC_CLIENT;
import static io.sqlprovider.benchmark.contender.Contender.JDBI;
import static io.sqlprovider.benchmark.contender.Contender.MYBATIS;
import static io.sqlprovider.benchmark.contender.Contender.MYBATIS_HIT;
import static io.sqlprovider.benchmark.contender.Contender.MYBATIS_PLUGIN;
import static io.sqlprovider.benchmark.contender.Contender.MYBATIS_PLUS;
import static io.sqlprovider.benchmark.contender.Contender.NEWER_MYBATIS;
import static io.sqlprovider.benchmark.contender.Contender.PROVIDER;
import static io.sqlprovider.benchmark.contender.Contender.PROVIDER_HIT;
import static io.sqlprovider.benchmark.contender.Contender.PROVIDER_INTERCEPTOR;
import static io.sqlprovider.benchmark.contender.Contender.PROVIDER_PLUGIN;
import static io.sqlprovider.benchmark.contender.Contender.REDIS_HIT;
import static io.sqlprovider.benchmark.contender.Contender.TK;

import io.sqlprovider.benchmark.contender.Contender;
import io.sqlprovider.benchmark.workload.Workload;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Workloads that are shown together, with the time of each contender as a multiple of the baseline's. */
record Section(String title, Set<Workload> workloads, Contender baseline, List<Contender> contenders) {
    static final Section H2 = new Section(
            "In-memory H2",
            EnumSet.range(Workload.BY_KEY, Workload.BATCH),
            JDBC,
            List.of(PROVIDER, MYBATIS, NEWER_MYBATIS, JDBC_CLIENT, JDBI));
    static final Section POSTGRESQL = new Section(
            "PostgreSQL over loopback",
            EnumSet.range(Workload.POSTGRESQL_BY_KEY, Workload.POSTGRESQL_INSERT_LIST),
            JDBC,
            H2.contenders);
    static final List<Section> ALL = List.of(
            H2,
            POSTGRESQL,
            new Section(
                    "Other calls, on H2",
                    EnumSet.range(Workload.NO_AUTO_COMMIT, Workload.TWO_THREADS),
                    JDBC,
                    List.of(PROVIDER, MYBATIS, JDBC_CLIENT, TK)),
            new Section(
                    "provider-plus, on H2",
                    EnumSet.range(Workload.PLUS_BY_ID, Workload.PLUS_BATCH),
                    JDBC,
                    List.of(PROVIDER, MYBATIS_PLUS)),
            new Section(
                    "An interceptor or plugin that passes each call on, on H2",
                    EnumSet.of(Workload.INTERCEPTED),
                    JDBC,
                    List.of(PROVIDER, PROVIDER_INTERCEPTOR, PROVIDER_PLUGIN, MYBATIS, MYBATIS_PLUGIN)),
            new Section(
                    "100 beans from the shared cache, as a multiple of SQL Provider's query",
                    EnumSet.of(Workload.CACHED, Workload.POSTGRESQL_CACHED),
                    PROVIDER,
                    List.of(JDBC, PROVIDER_HIT, REDIS_HIT, MYBATIS_HIT)));

    List<Workload> measuredIn(Results results) {
        return workloads.stream().filter(results::has).toList();
    }
}
