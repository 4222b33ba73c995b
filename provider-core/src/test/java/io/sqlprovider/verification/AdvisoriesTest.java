package io.sqlprovider.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.sqlprovider.annotation.Insert;
import io.sqlprovider.annotation.MapKey;
import io.sqlprovider.annotation.Options;
import io.sqlprovider.annotation.Param;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.annotation.SelectKey;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.sql.StatementType;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import io.sqlprovider.type.Json;
import io.sqlprovider.verification.Library.Book;
import io.sqlprovider.verification.Library.NewBook;
import io.sqlprovider.verification.Library.Reader;
import io.sqlprovider.verification.Library.Sort;
import io.sqlprovider.verify.Finding;
import io.sqlprovider.verify.Finding.Kind;
import io.sqlprovider.verify.Report;
import io.sqlprovider.verify.Substitution;
import io.sqlprovider.verify.SuppressFindings;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The advisories about annotations and XML, and the list of substitutions. */
class AdvisoriesTest {
    interface Faulty {
        @Select("select id from book <where><if test='id != null'>id = #{id}</if></where>")
        List<Integer> tag(Integer id);

        @Select("select id from book where id = ?")
        List<Integer> mark(int id);

        @Select("select id from book where id = #{id")
        List<Integer> unclosed(int id);

        @Select(" ")
        List<Integer> empty();

        @Select("delete from book")
        Integer write();

        @Select("select id from book where id in (#{ids})")
        List<Integer> list(List<Integer> ids);

        @Insert("insert into book (title) values (#{book.title})")
        @Options(useGeneratedKeys = true, keyProperty = "book.ident")
        int key(@Param("book") Book book, int shelf);

        @Insert("insert into book (title) values (#{title})")
        @Options(useGeneratedKeys = true, keyProperty = "id")
        int keyOfValues(String title, int shelf);

        @Insert("insert into book (id) values (#{id})")
        @SelectKey(statement = "select 1", keyProperty = "id", before = true, resultType = int.class)
        int keyOfRecord(NewBook book);

        @Select("select id from book")
        @MapKey("di")
        Map<Integer, Book> mapKey();
    }

    interface Sound {
        @Select(
                "select '<if test=\"a\">', 'why?', \"a?\" from book /* ? */ where pages <if(id, 1, 2) and id ?? 'k' -- ?")
        List<Integer> quoted();

        @Select("{? = call total(#{id})}")
        @Options(statementType = StatementType.CALLABLE)
        void call(int id);

        @Select("delete from book returning id")
        List<Integer> returning();

        @Select(value = "delete from book", affectData = true)
        Integer declaredWrite();

        @Select("select id from book where id = any(#{ids}) or tags = #{tags} or id = any(#{more,jdbcType=ARRAY})")
        List<Integer> wholeValues(int[] ids, @Json List<String> tags, List<Integer> more);

        @Insert("insert into book (title) values (#{book.title})")
        @Options(useGeneratedKeys = true, keyProperty = "id")
        int onlyOneTakesTheKey(int shelf, Book book);

        @Insert("insert into book (title) values ('a')")
        @Options(useGeneratedKeys = true, keyProperty = "list.id")
        int keysOfAList(List<Book> books);

        @Insert("insert into book (title) values ('a')")
        @Options(useGeneratedKeys = true, keyProperty = "id")
        int keyOfAMap(Map<String, Object> row);

        @Insert("insert into book (id, title) values (#{next}, #{title})")
        @SelectKey(statement = "select 1", keyProperty = "next", before = true, resultType = int.class)
        int keyAmongArguments(String title, int shelf);

        @Select("select id from book")
        @MapKey("anything")
        Map<Object, Map<String, Object>> keyOfMaps();

        @Select("select id from book where id = ?")
        @SuppressFindings(Kind.BARE_QUESTION_MARK)
        List<Integer> suppressed();
    }

    private static Report verify(Class<?> mapper) {
        Configuration configuration = new Configuration();
        configuration.addMapper(mapper);
        return Factories.build(configuration).verify();
    }

    private static String nameOf(Finding finding) {
        return finding.statement().substring(finding.statement().lastIndexOf('.') + 1);
    }

    @Test
    void mistakesInAnnotationsAreFound() {
        assertThat(verify(Faulty.class).advisories())
                .extracting(AdvisoriesTest::nameOf, Finding::kind)
                .containsExactlyInAnyOrder(
                        tuple("tag", Kind.TAG_OUTSIDE_SCRIPT),
                        tuple("mark", Kind.BARE_QUESTION_MARK),
                        tuple("unclosed", Kind.UNCLOSED_PLACEHOLDER),
                        tuple("empty", Kind.EMPTY_SQL),
                        tuple("write", Kind.WRITE_IN_SELECT),
                        tuple("list", Kind.COLLECTION_IN_PLACEHOLDER),
                        tuple("key", Kind.KEY_PROPERTY),
                        tuple("keyOfValues", Kind.KEY_PROPERTY),
                        tuple("keyOfRecord", Kind.KEY_PROPERTY),
                        tuple("mapKey", Kind.MAP_KEY));
    }

    @Test
    void advisoriesAreNoFindingsUntilTheyAreEnforced() {
        Report report = verify(Faulty.class);

        assertThat(report.findings()).isEmpty();
        assertThat(report.toString())
                .startsWith("Errors: 0. Warnings: 0. Advisories: 10.")
                .contains("ADVISORY ERROR MAP_KEY");
        assertThat(report.enforcingAdvisories().errors())
                .extracting(AdvisoriesTest::nameOf)
                .containsExactlyInAnyOrder("empty", "keyOfRecord", "mapKey");
    }

    @Test
    void whatOnlyLooksLikeAMistakePasses() {
        assertThat(verify(Sound.class).advisories()).isEmpty();
    }

    interface InXml {
        List<Map<String, Object>> find(
                @Param("ids") List<Integer> ids, String column, int limit, Sort sort, boolean descending);

        int add(Book book);
    }

    @Test
    void mistakesInXmlAreFoundWithTheirLines() {
        Report report = Shop.check(InXml.class, """
                <select id='find' resultType='map'>select id from book
                  where id in (#{ids})
                  and pages = ?
                  <![CDATA[ <if test="limit > 0">limit 1</if> ]]></select>
                <insert id='add' useGeneratedKeys='true' keyProperty='number'>insert into book values (1)</insert>""");

        assertThat(report.advisories())
                .extracting(Finding::kind, Finding::line)
                .containsExactlyInAnyOrder(
                        tuple(Kind.COLLECTION_IN_PLACEHOLDER, 2),
                        tuple(Kind.BARE_QUESTION_MARK, 3),
                        tuple(Kind.TAG_OUTSIDE_SCRIPT, 4),
                        tuple(Kind.KEY_PROPERTY, 5));
    }

    @Test
    void onlySubstitutionsThatTakeTextAreListed() {
        Report report = Shop.check(InXml.class, """
                <select id='find' resultType='map'>select ${column} from book_${_databaseId}
                  order by ${sort} ${descending ? 'desc' : 'asc'}, ${orderBy(column)} limit ${limit}</select>
                <insert id='add'>insert into book values (${id})</insert>""");

        assertThat(report.substitutions())
                .extracting(Substitution::expression, Substitution::line, Substitution::guarded)
                .containsExactly(tuple("column", 1, false), tuple("orderBy(column)", 2, true));
        assertThat(report.enforcingAdvisories().findings()).isEmpty();
        assertThat(report.toString()).contains("For review", "${column}");
    }

    @Test
    void aProvidersSubstitutionsAreListedToo() {
        assertThat(verify(SoundProviders.class).substitutions()).singleElement().satisfies(use -> assertThat(
                        use.toString())
                .contains("guardedSubstitution", "SoundProviders.java:", "${orderBy(sort)}"));
    }

    interface Unmatched {
        @Select("select id, title from book")
        List<Reader> readers();
    }

    @DatabaseTest
    void aResultClassThatMatchesNoColumnIsFound(TestDatabase db) {
        db.executeScript(Library.TABLES);

        assertThat(Factories.on(db, Unmatched.class).verifyAgainstDatabase().advisories())
                .extracting(Finding::kind)
                .containsExactly(Kind.NO_MAPPED_COLUMN);
    }
}
