package io.sqlprovider.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.sqlprovider.annotation.Many;
import io.sqlprovider.annotation.Options;
import io.sqlprovider.annotation.Param;
import io.sqlprovider.annotation.Result;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.page.Library.Author;
import io.sqlprovider.page.Library.Book;
import io.sqlprovider.page.Library.Queries;
import io.sqlprovider.page.Library.Text;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.sql.StatementType;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class PageRequestTest {
    private static final Text BOOK_IDS = Text.of("select id from book order by id");

    interface Books {
        @Select("select id, title from book where price >= #{least} order by id")
        Page<Book> costing(int least, PageRequest request);

        @Select("select id from book order by id")
        List<Integer> ids(PageRequest request);

        @Select("select id from book order by id")
        Stream<Integer> streamed(PageRequest request);

        @Select("select id + #{request.size} from book order by id")
        int[] shifted(@Param("request") PageRequest request);

        @Select("select id from book where price > #{least} order by id")
        Page<Integer> estimated(int least, PageRequest request);

        @Select("select 1000 + #{least} from author where id = 1")
        long estimated_COUNT(int least);

        @Select("select id from book order by id")
        Page<Integer> miscounted(PageRequest request);

        @Select("select id from book")
        List<Long> miscounted_COUNT();

        @Select(value = "select id from book", affectData = true)
        List<Integer> changing(PageRequest request);

        @Select("{call books()}")
        @Options(statementType = StatementType.CALLABLE)
        List<Integer> called(PageRequest request);

        @Select("select id, name from author order by id")
        @Result(property = "id", column = "id", id = true)
        @Result(property = "books", column = "id", many = @Many(select = "writtenBy"))
        Page<Author> authors(PageRequest request);

        @Select("select id, title from book where author_id = #{id} order by id")
        List<Book> writtenBy(int id);
    }

    interface NoRequest {
        @Select("select 1")
        Page<Integer> all(Sort sort);
    }

    interface TwoRequests {
        @Select("select 1")
        Page<Integer> all(PageRequest request, Sort sort);
    }

    @DatabaseTest
    void aSelectWithARequestReturnsItsPage(TestDatabase db) {
        try (SqlSession session = Library.open(db, Books.class)) {
            Books books = session.getMapper(Books.class);

            Page<Book> page = books.costing(20, PageRequest.of(0, 4, Sort.parse("title,desc")));

            assertThat(page.map(book -> book.title)).isEqualTo(new Page<>(List.of("i", "h", "g", "f"), 0, 4, 6, 2));
            assertThat(page.hasNext()).isTrue();
            assertThat(page.hasPrevious()).isFalse();
            assertThat(books.costing(20, PageRequest.of(0, 4).next()).hasNext()).isFalse();
        }
    }

    @DatabaseTest
    void theCountIsSkippedWhenThePageTellsTheTotal(TestDatabase db) {
        try (SqlSession session = Library.open(db)) {
            Queries queries = session.getMapper(Queries.class);

            assertThat(queries.numbers(BOOK_IDS, PageRequest.of(0, 10)).total()).isEqualTo(9);
            assertThat(queries.numbers(BOOK_IDS, PageRequest.of(2, 4)).total()).isEqualTo(9);
            assertThat(queries.numbers(Text.of("select id from book where id < 0"), PageRequest.of(0, 4))
                            .totalPages())
                    .isZero();
            assertThat(db.calls()).hasSize(3);

            assertThat(queries.numbers(BOOK_IDS, PageRequest.of(Integer.MAX_VALUE, Integer.MAX_VALUE))
                            .total())
                    .isEqualTo(9);
            assertThat(db.lastCall().sql()).startsWith("SELECT COUNT(*)");
        }
    }

    @DatabaseTest
    void otherReturnTypesArePagedAndNotCounted(TestDatabase db) {
        try (SqlSession session = Library.open(db, Books.class)) {
            Books books = session.getMapper(Books.class);

            assertThat(books.ids(PageRequest.of(1, 2))).containsExactly(13, 21);
            assertThat(books.shifted(PageRequest.of(1, 2))).containsExactly(15, 23);
            try (Stream<Integer> ids = books.streamed(PageRequest.of(1, 2))) {
                assertThat(ids).containsExactly(13, 21);
            }
            assertThat(db.calls())
                    .filteredOn(call -> call.sql().contains("book"))
                    .hasSize(3);
        }
    }

    @DatabaseTest
    void aStatementMaySupplyItsOwnCount(TestDatabase db) {
        try (SqlSession session = Library.open(db, Books.class)) {
            Books books = session.getMapper(Books.class);

            assertThat(books.estimated(7, PageRequest.of(0, 2)).total()).isEqualTo(1007);
            assertThatThrownBy(() -> books.miscounted(PageRequest.of(0, 2)))
                    .hasMessageContaining("miscounted_COUNT must give one row with one number");
        }
    }

    @DatabaseTest
    void nestedSelectsAreNotPaged(TestDatabase db) {
        try (SqlSession session = Library.open(db, Books.class)) {
            Page<Author> page = session.getMapper(Books.class).authors(PageRequest.of(1, 1));

            assertThat(page.content()).hasToString("[al[b, e, h]]");
            assertThat(page.total()).isEqualTo(3);
            assertThat(db.calls()).hasSize(3);
        }
    }

    @DatabaseTest(Engine.H2)
    void whatCannotBePagedIsRefusedUnsent(TestDatabase db) {
        try (SqlSession session = Library.open(db, Books.class)) {
            Books books = session.getMapper(Books.class);

            assertThatThrownBy(() -> books.ids(null))
                    .hasMessageContaining("Books.ids")
                    .hasMessageContaining("PageRequest is null");
            assertThatThrownBy(() -> books.changing(PageRequest.of(0, 1))).hasMessageContaining("changes data");
            assertThatThrownBy(() -> books.called(PageRequest.of(0, 1))).hasMessageContaining("calls a procedure");
            assertThat(db.calls()).isEmpty();
        }
    }

    @DatabaseTest(Engine.H2)
    void aSignatureThatCannotBePagedIsReportedBeforeAnyCall(TestDatabase db) {
        assertThat(Factories.on(db, NoRequest.class, TwoRequests.class).verify().errors())
                .map(Object::toString)
                .satisfiesExactlyInAnyOrder(
                        error -> assertThat(error).contains("NoRequest.all", "nothing says which page"),
                        error -> assertThat(error).contains("more than one page request or sort"));
    }

    @Test
    void aRequestNeedsANumberAndASize() {
        assertThatThrownBy(() -> PageRequest.of(-1, 1)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> PageRequest.of(0, 0)).hasMessageContaining("page 0 of size 0");
    }

    @Test
    void aPageIsPlainJson() throws Exception {
        Page<String> page = Page.of(List.of("a"), PageRequest.of(1, 2), 3);
        String json = "{\"content\":[\"a\"],\"number\":1,\"size\":2,\"total\":3,\"totalPages\":2}";

        assertThat(new JsonMapper().writeValueAsString(page)).isEqualTo(json);
        assertThat(new ObjectMapper().writeValueAsString(page)).isEqualTo(json);
        assertThat(new JsonMapper().readValue(json, Page.class)).isEqualTo(page);
    }
}
