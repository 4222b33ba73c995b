package io.sqlprovider.results;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.Many;
import io.sqlprovider.annotation.Result;
import io.sqlprovider.annotation.Results;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import io.sqlprovider.type.Json;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;

/** Records are filled by name where they can be. */
class RecordResultsTest {
    record Name(String first, String last) {}

    record Person(long id, String firstName) {
        Person(String firstName) {
            this(0, firstName);
        }
    }

    record Post(long id, String subject) {}

    record Blog(int id, String title, List<Post> posts) {}

    record Profile(int id, @Json Map<String, List<Integer>> scores) {}

    static class Settings {
        @Json
        List<Name> names;
    }

    interface Records {
        @Select("select 'Lee' as \"last\", 'Ann' as \"first\" from one_row")
        Name swapped();

        @Select("select 'Ann' as a, 'Lee' as first from one_row")
        Name unnamed();

        @Select("select 'x' as extra, 'Ann' as first_name, 7 as id from one_row")
        Person underscored();

        @Select("select 'Ann' as anything from one_row")
        Person secondConstructor();

        @Select("select id, subject from post where id = 10")
        @Results(
                id = "post",
                value = {
                    @Result(property = "id", column = "id", id = true),
                    @Result(property = "subject", column = "subject")
                })
        Post post();

        @Select("select title as heading, id from blog where id = 1")
        @Result(property = "title", column = "heading")
        Blog renamed();

        @Select(Blogs.JOIN)
        @Result(property = "id", column = "id", id = true)
        @Result(property = "title", column = "title")
        @Result(property = "posts", many = @Many(resultMap = "post", columnPrefix = "post_"))
        List<Blog> joined();

        @Select("select 1 as id, '{\"chess\": [1, 2]}' as scores from one_row")
        Profile profile();

        @Select("select '[{\"first\": \"Ann\", \"last\": \"Lee\"}]' as names from one_row")
        Settings settings();

        @Json
        @Select("select '[1, 2]' from one_row")
        List<Long> numbers();
    }

    @BeforeEach
    void createTable(TestDatabase db) {
        db.createOneRow();
    }

    private static <R> R call(TestDatabase db, Function<Records, R> call) {
        return Factories.call(Factories.on(db, Records.class), Records.class, call);
    }

    @DatabaseTest
    void componentsTakeTheColumnsOfTheirNames(TestDatabase db) {
        assertThat(call(db, Records::swapped)).isEqualTo(new Name("Ann", "Lee"));
        assertThat(call(db, Records::underscored)).isEqualTo(new Person(7, "Ann"));
    }

    @DatabaseTest(Engine.H2)
    void orderDecidesWhereAComponentHasNoColumn(TestDatabase db) {
        assertThat(call(db, Records::unnamed)).isEqualTo(new Name("Ann", "Lee"));
        assertThat(call(db, Records::secondConstructor)).isEqualTo(new Person(0, "Ann"));
    }

    @DatabaseTest
    void componentsCanBeMappedAsProperties(TestDatabase db) {
        db.executeScript(Blogs.SCHEMA);

        assertThat(call(db, Records::renamed)).isEqualTo(new Blog(1, "Java", null));
        assertThat(call(db, Records::joined))
                .containsExactly(
                        new Blog(1, "Java", List.of(new Post(10, "Records"), new Post(12, "Streams"))),
                        new Blog(2, "SQL", List.of(new Post(11, "Joins"), new Post(13, null))),
                        new Blog(3, "Empty", List.of()));
    }

    @DatabaseTest
    void aJsonColumnFillsAComponentAPropertyOrTheWholeResult(TestDatabase db) {
        assertThat(call(db, Records::numbers)).containsExactly(1L, 2L);
        assertThat(call(db, Records::profile).scores()).isEqualTo(Map.of("chess", List.of(1, 2)));
        assertThat(call(db, Records::settings).names).containsExactly(new Name("Ann", "Lee"));
    }
}
