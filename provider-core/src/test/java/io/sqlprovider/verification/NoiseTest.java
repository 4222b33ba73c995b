package io.sqlprovider.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.annotation.Select;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.plugin.Interceptor.Change;
import io.sqlprovider.plugin.Invocation;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import io.sqlprovider.verification.Library.Book;
import io.sqlprovider.verify.Finding;
import io.sqlprovider.verify.Finding.Kind;
import io.sqlprovider.verify.Report;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The report says what helps, once, and with the weight that it deserves. */
class NoiseTest {
    @Test
    void theWarningsAboutGeneratedWritesFoldIntoOneLine() {
        Configuration configuration = new Configuration();
        for (int i = 0; i < 5; i++) {
            Factories.addXml(configuration, "generated.Mapper" + i, """
                    <delete id='deleteByExample'>delete from t <where><if test='a != null'>${a}</if></where></delete>
                    <update id='updateByExampleSelective'>update t set a = 1 <where><if test='a != null'>${a}</if></where></update>""");
        }
        Factories.addXml(
                configuration,
                "own",
                "<delete id='purge'>delete from t <where><if test='a'>a = 1</if></where></delete>");

        Report report = Factories.build(configuration).verify();

        assertThat(report.warnings()).hasSize(11);
        assertThat(report.folded().warnings())
                .map(Finding::toString)
                .satisfiesExactlyInAnyOrder(
                        family ->
                                assertThat(family).endsWith("The same holds for 9 more statements named ...ByExample."),
                        single -> assertThat(single).startsWith("own.purge"));
        assertThat(report.toString().lines())
                .filteredOn(line -> line.contains("generated.Mapper"))
                .hasSize(2);
    }

    interface Sales {
        List<Book> find(int sale, int customerId);
    }

    private static String message(String select) {
        return Shop.check(Sales.class, select).errors().get(0).message();
    }

    @Test
    void aNameIsSuggestedOnlyIfItIsLikely() {
        assertThat(message("<select id='find' resultType='map'>select #{value}</select>"))
                .doesNotContain("Did you mean");
        assertThat(message("<select id='find' resultType='map'>select #{sael}</select>"))
                .contains("Did you mean 'sale'?");
        assertThat(message("<select id='find' resultType='map'>select #{custmrId}</select>"))
                .contains("Did you mean 'customerId'?");
    }

    @Test
    void anUnknownAliasIsAnsweredWithItsClassAndTheSetting() {
        assertThat(message("<select id='find' resultType='Book'>select 1</select>"))
                .contains(Book.class.getName(), "add io.sqlprovider.verification to type-aliases-package");
        assertThat(message("<select id='find' resultType='Visit'>select 1</select>"))
                .contains("type-aliases-package")
                .doesNotContain("list");
    }

    interface Broken {
        @Select("select id from book where id = #{number}")
        int name(int id, int limit);

        @Select("select isbn from book where title = #{title}")
        String column(String title);
    }

    @DatabaseTest
    void aFailedCallNamesTheUnknownColumn(TestDatabase db) {
        db.executeScript(Library.TABLES);
        SqlSessionFactory factory = Factories.on(db, Broken.class);

        assertThatThrownBy(() -> Factories.call(factory, Broken.class, mapper -> mapper.column("secret")))
                .message()
                .containsIgnoringCase("The database has no column 'isbn'.")
                .doesNotContain("secret");
    }

    private record Declaring(Set<Change> mayChange) implements Interceptor {
        @Override
        public Object intercept(Invocation invocation) {
            return invocation.proceed();
        }
    }

    private static List<Kind> errorsWith(Interceptor interceptor, TestDatabase db) {
        return Factories.on(db, configuration -> configuration.addInterceptor(interceptor), Broken.class)
                .verifyAgainstDatabase()
                .errors()
                .stream()
                .map(Finding::kind)
                .toList();
    }

    @DatabaseTest(Engine.H2)
    void anInterceptorWeakensOnlyTheChecksOfWhatItMayChange(TestDatabase db) {
        db.executeScript(Library.TABLES);

        assertThat(errorsWith(Invocation::proceed, db)).isEmpty();
        assertThat(errorsWith(new Declaring(Set.of(Change.SQL)), db)).containsExactly(Kind.UNKNOWN_PARAMETER);
        assertThat(errorsWith(new Declaring(Set.of(Change.PARAMETERS)), db)).containsExactly(Kind.UNKNOWN_COLUMN);
        assertThat(errorsWith(new Declaring(Set.of()), db))
                .containsExactlyInAnyOrder(Kind.UNKNOWN_PARAMETER, Kind.UNKNOWN_COLUMN);
    }
}
