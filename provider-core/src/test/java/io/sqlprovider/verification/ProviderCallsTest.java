package io.sqlprovider.verification;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.SelectProvider;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.sql.ProviderMethodResolver;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import io.sqlprovider.verify.Report;
import io.sqlprovider.verify.SkipProviderCalls;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;

/** When, and with what, the check calls providers. */
class ProviderCallsTest {
    private static final List<String> CALLS = new ArrayList<>();

    record Wide(Character.UnicodeScript first, Character.UnicodeScript second, DayOfWeek day, TimeUnit unit) {}

    interface Watched {
        @SelectProvider(Sql.class)
        int varied(Integer id, boolean open, List<Long> ids);

        @SelectProvider(Sql.class)
        int wide(Wide wide);

        @SelectProvider(Sql.class)
        int skipped(int id);

        @SelectProvider(Sql.class)
        @SkipProviderCalls
        int skippedByItsMapper();

        @SelectProvider(Sql.class)
        int failing(int id);

        @SelectProvider(Sql.class)
        int endless(int id);
    }

    public static final class Sql implements ProviderMethodResolver {
        public static String varied(Integer id, boolean open, List<Long> ids) {
            return called("varied " + id + " " + open + " " + ids);
        }

        public static String wide(Wide wide) {
            return called("wide " + wide);
        }

        @SkipProviderCalls
        public static String skipped() {
            return called("skipped");
        }

        public static String skippedByItsMapper() {
            return called("skippedByItsMapper");
        }

        public static String failing(int id) {
            throw new AssertionError(id);
        }

        public static String endless(int id) {
            return id < 0 ? "" : endless(id) + id;
        }

        private static String called(String call) {
            CALLS.add(call);
            return "select 1";
        }
    }

    @BeforeEach
    void forgetCalls() {
        CALLS.clear();
    }

    @DatabaseTest(Engine.H2)
    void argumentsAreAllSetAllNullAndEachAlone(TestDatabase db) {
        Factories.on(db, Watched.class).verifyAgainstDatabase();

        assertThat(CALLS)
                .contains(
                        "varied 1 true [1, 1]",
                        "varied null false null",
                        "varied 1 false null",
                        "varied null false [1, 1]",
                        "varied 1 false [1, 1]",
                        "varied 1 true [1]",
                        "varied 1 true []");
    }

    @DatabaseTest(Engine.H2)
    void theNumberOfCallsIsBounded(TestDatabase db) {
        Factories.on(db, Watched.class).verifyAgainstDatabase();

        assertThat(CALLS).filteredOn(call -> call.startsWith("wide")).hasSizeBetween(20, 200);
    }

    @DatabaseTest(Engine.H2)
    void aProviderThatThrowsOrIsSkippedCountsAsNotChecked(TestDatabase db) {
        Report report = Factories.on(db, Watched.class).verifyAgainstDatabase();

        assertThat(CALLS).noneMatch(call -> call.startsWith("skipped"));
        assertThat(report.enforcingAdvisories().findings()).isEmpty();
        assertThat(report.coverage().orElseThrow().unchecked())
                .map(id -> id.substring(id.lastIndexOf('.') + 1))
                .containsExactly("endless", "failing", "skipped", "skippedByItsMapper");
    }

    @DatabaseTest(Engine.H2)
    void noProviderIsCalledWithoutTheDatabaseOrWhenCallsAreOff(TestDatabase db) {
        SqlSessionFactory factory = Factories.on(db, Watched.class);

        factory.verify();
        Report report = factory.verifyAgainstDatabase(false);

        assertThat(CALLS).isEmpty();
        assertThat(report.coverage().orElseThrow().unchecked()).hasSize(6);
    }
}
