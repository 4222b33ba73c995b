package io.sqlprovider.benchmark.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.benchmark.contender.Contender;
import io.sqlprovider.benchmark.workload.Turn;
import io.sqlprovider.benchmark.workload.Workload;
import org.junit.jupiter.api.Test;

class TablesTest {
    private final Results results = new Results();

    private void round(int round, double jdbc, double ours) {
        results.addTurn(Workload.POSTGRESQL_INSERT_LIST, new Turn(Contender.JDBC, 1), round, jdbc, 0);
        results.addTurn(Workload.POSTGRESQL_INSERT_LIST, new Turn(Contender.PROVIDER, 1), round, ours, 0);
    }

    @Test
    void aMultipleIsTheMedianOfEachRoundsOwnRatio() {
        round(0, 1000, 1100);
        round(1, 4000, 6000);
        round(2, 2000, 9000);

        assertThat(Tables.of(results))
                .contains("| insertList of 10,000 rows | 2.00 ms | **1.50** (1.10–4.50) |")
                .doesNotContain("H2");
        assertThat(Chart.of(results)).contains("width=\"280.0\"", ">1.50</text>");
    }

    @Test
    void aPeerIsComparedWithTheRoundsInWhichItRan() {
        for (int round = 0; round < 3; round++) {
            results.addTurn(Workload.PLUS_BY_ID, new Turn(Contender.JDBC, 1), round, 10 + 10 * round, 0);
            results.addTurn(Workload.PLUS_BY_ID, new Turn(Contender.PROVIDER, 1), round, 10 + 10 * round, 0);
        }
        results.addTurn(Workload.PLUS_BY_ID, new Turn(Contender.MYBATIS_PLUS, 1), 2, 120, 0);

        assertThat(Tables.of(results)).contains("| selectById | 20.0 µs | **1.00** (1.00–1.00) | 4.00 |");
    }
}
