package io.sqlprovider.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.page.Library.Queries;
import io.sqlprovider.page.Library.Text;
import io.sqlprovider.page.Sort.Order;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class SortingTest {
    private static final String LISTED = "select id, name, home_town from author order by id desc";
    private static final String STARRED = "select * from author order by id desc";

    private static List<Integer> ids(SqlSession session, String sql, Order... orders) {
        return session.getMapper(Queries.class)
                .authors(Text.of(sql), PageRequest.of(0, 5, Sort.by(orders)))
                .map(author -> author.id)
                .content();
    }

    @DatabaseTest
    void aKeyIsAPropertyOrItsColumnAndTheQuerysOrderBreaksTies(TestDatabase db) {
        try (SqlSession session = Library.open(db)) {
            for (String sql : List.of(LISTED, STARRED)) {
                assertThat(ids(session, sql, Order.asc("id"))).containsExactly(1, 2, 3);
                assertThat(ids(session, sql, Order.asc("homeTown").nullsLast())).containsExactly(3, 1, 2);
                assertThat(ids(
                                session,
                                sql,
                                Order.desc("home_town").nullsFirst(),
                                Order.asc("id").ignoringCase()))
                        .containsExactly(2, 1, 3);
                assertThat(ids(session, sql, Order.asc("name").ignoringCase())).containsExactly(2, 3, 1);
            }
        }
    }

    @DatabaseTest
    void aMappedColumnIsFoundByItsProperty(TestDatabase db) {
        try (SqlSession session = Library.open(db)) {
            Text text = Text.of(
                    "select a.id, a.id as a_id, b.id as book_id, b.title from book b join author a on a.id = b.author_id");

            assertThat(session.getMapper(Queries.class)
                            .withAuthor(text, PageRequest.of(0, 3, Sort.parse("id desc")))
                            .content())
                    .hasToString("[g, d, a]");
        }
    }

    @DatabaseTest
    void duplicateAndReservedNamesAreNoObstacle(TestDatabase db) {
        String order = db.engine() == Engine.MARIADB ? "`order`" : "\"order\"";
        try (SqlSession session = Library.open(db)) {
            Text text = Text.of(
                    "select a.id, b.id, b.price as " + order + " from author a join book b on b.author_id = a.id");
            List<Map<String, Object>> rows =
                    session.getMapper(Queries.class).allMaps(text, Sort.by(Order.desc("id"), Order.desc("order")));

            assertThat(rows).extracting(row -> row.get("order")).containsExactly(60, 50, 10, 40, 20, 10, 30, 20, 10);
        }
    }

    @DatabaseTest
    void aQuerysOwnLimitChoosesTheRowsThatAreSorted(TestDatabase db) {
        try (SqlSession session = Library.open(db)) {
            assertThat(ids(
                            session,
                            db.engine().rewriteLimits("select id, name from author order by secret limit 2"),
                            Order.desc("id")))
                    .containsExactly(3, 2);
        }
    }

    @DatabaseTest
    void onlyWhatTheResultShowsCanBeSortedBy(TestDatabase db) {
        try (SqlSession session = Library.open(db)) {
            assertThatThrownBy(() -> ids(session, LISTED, Order.asc("homeTwon")))
                    .isInstanceOf(InvalidSortException.class)
                    .hasMessageContainingAll("Queries.authors", "'homeTwon'", "homeTown");
            assertThatThrownBy(() -> ids(session, "select id from author", Order.asc("name")))
                    .isInstanceOf(InvalidSortException.class);
            assertThat(db.calls()).isEmpty();
            assertThatThrownBy(() -> ids(session, STARRED, Order.asc("secret")))
                    .isInstanceOf(InvalidSortException.class);
        }
    }

    @DatabaseTest
    void aStarIsLookedUpAnewAfterTheTableChanges(TestDatabase db) {
        Library.create(db);
        SqlSessionFactory factory = Library.factory(db, configuration -> {});
        Supplier<List<Integer>> sorted = () -> {
            try (SqlSession session = factory.openSession(true)) {
                return ids(session, STARRED, Order.asc("homeTown").nullsFirst());
            }
        };
        assertThat(sorted.get()).containsExactly(2, 3, 1);

        db.execute("alter table author drop column name");

        assertThat(sorted.get()).containsExactly(2, 3, 1);
    }

    @Test
    void textIsReadAsNamesAndDirections() {
        assertThat(Sort.parse("name,desc,id")).isEqualTo(Sort.by(Order.desc("name"), Order.asc("id")));
        assertThat(Sort.parse(" name ASC, desc desc")).isEqualTo(Sort.by("name").and(Sort.by(Order.desc("desc"))));
        assertThat(Sort.parse(null)).isEqualTo(Sort.unsorted());
    }

    @Test
    void textThatIsNoNameIsRefusedAndNotRepeated() {
        for (String text : List.of("id;drop", "(select(1))", "1", "id--", "id*/", "'x'")) {
            assertThatThrownBy(() -> Sort.parse(text))
                    .isInstanceOf(InvalidSortException.class)
                    .hasMessageNotContaining(text);
        }
    }
}
