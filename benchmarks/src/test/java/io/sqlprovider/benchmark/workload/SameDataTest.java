package io.sqlprovider.benchmark.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.sqlprovider.benchmark.application.Application;
import io.sqlprovider.benchmark.application.Generator;
import io.sqlprovider.benchmark.contender.Contender;
import io.sqlprovider.benchmark.contender.Reads;
import io.sqlprovider.benchmark.contender.Statements;
import io.sqlprovider.testkit.Engine;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs each workload twice on H2, without timing it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SameDataTest {
    private final Stage stage = new Stage(Engine.H2);

    @AfterAll
    void dropTheDatabase() {
        stage.close();
    }

    @ParameterizedTest
    @EnumSource
    void allContendersGiveWhatJdbcGives(Workload workload) throws SQLException {
        assertThat(SameData.checkedOperations(workload, stage)).hasSameSizeAs(workload.turns());
    }

    @Test
    void theNewerMyBatisRunsOnItsOwnJar() throws ClassNotFoundException {
        ClassLoader loader =
                Contender.NEWER_MYBATIS.reads(stage.pool()).getClass().getClassLoader();

        assertThat(loader.loadClass("org.apache.ibatis.session.Configuration")
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .getPath())
                .endsWith("newer/mybatis.jar");
    }

    @Test
    void eachWorkloadRunsInOneFork() {
        assertThat(List.of(Fork.values())).flatMap(Fork::workloads).containsExactlyInAnyOrder(Workload.values());
    }

    @Test
    void everyOtherRoundRunsBackwards() {
        assertThat(Fork.THREADS.cycle())
                .map(slot -> slot.round() + " " + slot.turn().contender())
                .containsExactly(
                        "0 JDBC", "0 PROVIDER", "1 PROVIDER", "1 JDBC", "2 JDBC", "2 PROVIDER", "3 PROVIDER", "3 JDBC");
    }

    @Test
    void anotherRowIsNoticed() {
        Reads reads = Contender.JDBC.reads(stage.pool());

        assertThatIllegalStateException()
                .isThrownBy(
                        () -> SameData.require("Off by one", stage.database(), reads::byKey, n -> reads.byKey(n + 1)))
                .withMessage("Off by one gives other data than hand-written JDBC");
    }

    @Test
    void aSkippedWriteIsNoticed() {
        Statements jdbc = Contender.JDBC.statements(stage.pool());

        assertThatIllegalStateException()
                .isThrownBy(() -> SameData.require("Idle", stage.database(), n -> jdbc.update(n, "Rome", 1), n -> 1))
                .withMessage("Idle gives other data than hand-written JDBC");
    }

    @Test
    void theGeneratedApplicationRunsThroughEachLibrary(@TempDir Path folder) throws Exception {
        Generator.write(folder, 2);
        try (Application application = new Application(folder, 2)) {
            for (Contender contender : Workload.BY_KEY.contenders()) {
                application.exercise(contender, stage.pool());
            }
            Class<?> mapper = application.mapper(1);
            Method grouped = mapper.getMethod("grouped");

            assertThat(application.start(Contender.PROVIDER, stage.pool()).call(mapper, grouped))
                    .usingRecursiveComparison()
                    .isEqualTo(
                            application.start(Contender.MYBATIS, stage.pool()).call(mapper, grouped));
        }
    }
}
