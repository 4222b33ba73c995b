package io.sqlprovider.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.sqlprovider.annotation.SelectProvider;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.sql.ProviderMethodResolver;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import io.sqlprovider.verify.Finding;
import io.sqlprovider.verify.Finding.Kind;
import io.sqlprovider.verify.Report;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;

/** Providers whose text depends on values that the check cannot know, or that its made-up values lead astray. */
class ProviderBranchesTest {
    private static final ThreadLocal<String> TENANT = new ThreadLocal<>();

    record Filter(String title) {}

    interface Faulty {
        @SelectProvider(Sql.class)
        int gluesInOneCase(String type, String value);

        @SelectProvider(Sql.class)
        int gluesInOneMode(int mode, String value);

        @SelectProvider(Sql.class)
        int misspeltInOneCase(String sort);
    }

    interface Sound {
        @SelectProvider(Sql.class)
        int columnByWord(String type, String value);

        @SelectProvider(Sql.class)
        int columnByNumber(int type, String value);

        @SelectProvider(Sql.class)
        int columnByCode(Long code, String value);

        @SelectProvider(Sql.class)
        int ofTheTenant(int id);

        @SelectProvider(Sql.class)
        int withAMessage(String title, int id);

        @SelectProvider(Sql.class)
        int inANumberedSchema(long tenant);
    }

    interface Advised {
        @SelectProvider(Sql.class)
        int gluesAList(String ids);

        @SelectProvider(Sql.class)
        int gluesMapValues(Map<String, String> filters);

        @SelectProvider(Sql.class)
        int unknownComponent(Filter filter);
    }

    interface Runaway {
        @SelectProvider(Sql.class)
        int neverReturns(int id);

        @SelectProvider(Sql.class)
        int outOfMemory(int id);

        @SelectProvider(Sql.class)
        int gluesAList(String ids);
    }

    public static final class Sql implements ProviderMethodResolver {
        public static String gluesInOneCase(String type, String value) {
            return switch (type) {
                case "writer" -> "select id from book where author = '" + value + "'";
                default -> "select id from book where title = #{value}";
            };
        }

        public static String gluesInOneMode(int mode, String value) {
            return "select id from book where title " + (mode == 2 ? "like '" + value + "%'" : "= #{value}");
        }

        public static String misspeltInOneCase(String sort) {
            return "select id from book order by " + ("writer".equals(sort) ? "autor" : "id");
        }

        public static String columnByWord(String type) {
            String column = "t".equals(type) ? "title" : "a".equals(type) ? "author" : "";
            return "select id from book where " + column + " = #{value}";
        }

        public static String columnByNumber(int type) {
            String column = type == 2 ? "title" : type == 3 ? "author" : "";
            return "select id from book where " + column + " = #{value}";
        }

        public static String columnByCode(Long code) {
            String column = code == 10 ? "title" : code == 2000 ? "author" : "";
            return "select id from book where " + column + " = #{value}";
        }

        public static String ofTheTenant(int id) {
            return "select id from " + TENANT.get() + "_book where id = #{id}";
        }

        public static String inANumberedSchema(long tenant) {
            return "select id from absent_tenant_" + tenant + ".book";
        }

        public static String withAMessage(String title) {
            Objects.requireNonNull(title, "Give a value for #{titel}");
            return "select id from book where title = #{title}";
        }

        public static String gluesAList(String ids) {
            return "select id from book where id in (" + ids + ")";
        }

        public static String gluesMapValues(Map<String, String> filters) {
            return "select id from book where title = '" + String.join("", filters.values()) + "'";
        }

        public static String unknownComponent() {
            return "select id from book where pages = #{length}";
        }

        public static String neverReturns(int id) throws InterruptedException {
            new CountDownLatch(1).await();
            return "select 1";
        }

        public static String outOfMemory(int id) {
            throw new OutOfMemoryError();
        }
    }

    private static Report verify(Class<?> mapper, TestDatabase db) {
        db.executeScript(Library.TABLES);
        return Factories.on(db, mapper).verifyAgainstDatabase().enforcingAdvisories();
    }

    private static String name(String statement) {
        return statement.substring(statement.lastIndexOf('.') + 1);
    }

    @DatabaseTest(Engine.H2)
    void aBranchThatAWordOrANumberChoosesIsChecked(TestDatabase db) {
        assertThat(verify(Faulty.class, db).findings())
                .extracting(finding -> name(finding.statement()), Finding::kind)
                .containsExactlyInAnyOrder(
                        tuple("gluesInOneCase", Kind.SQL_INJECTION),
                        tuple("gluesInOneMode", Kind.SQL_INJECTION),
                        tuple("misspeltInOneCase", Kind.UNKNOWN_COLUMN));
    }

    @DatabaseTest
    void aValueThatNoRealCallHasRaisesNoAlarm(TestDatabase db) {
        assertThat(verify(Sound.class, db).findings()).isEmpty();
    }

    @DatabaseTest(Engine.H2)
    void theAdviceCanBeFollowedAsItStands(TestDatabase db) {
        List<String> messages = verify(Advised.class, db).findings().stream()
                .map(Finding::message)
                .toList();

        assertThat(messages)
                .hasSize(3)
                .anyMatch(message -> message.contains("pass them as a list, and write #{ids[0]}, #{ids[1]}"))
                .anyMatch(message -> message.contains("Write #{key} in its place, with the entry's key."))
                .anyMatch(message -> message.contains("Known: title."));
    }

    @DatabaseTest(Engine.H2)
    void aProviderThatRunsAwayDoesNotStopTheCheckOfTheOthers(TestDatabase db) {
        Report report = verify(Runaway.class, db);

        assertThat(report.findings()).extracting(Finding::kind).containsExactly(Kind.SQL_INJECTION);
        assertThat(report.coverage().orElseThrow().unchecked())
                .map(ProviderBranchesTest::name)
                .contains("neverReturns", "outOfMemory");
    }
}
