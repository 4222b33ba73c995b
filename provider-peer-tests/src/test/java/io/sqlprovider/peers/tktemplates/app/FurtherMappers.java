package io.sqlprovider.peers.tktemplates.app;

import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.util.ArrayList;
import java.util.List;
import org.apache.ibatis.session.SqlSession;
import tk.mybatis.mapper.additional.aggregation.AggregateCondition;
import tk.mybatis.mapper.additional.aggregation.AggregateType;
import tk.mybatis.mapper.additional.aggregation.AggregationMapper;
import tk.mybatis.mapper.additional.delete.DeleteByPropertyMapper;
import tk.mybatis.mapper.additional.select.SelectByPropertyMapper;
import tk.mybatis.mapper.additional.update.differ.UpdateByDifferMapper;
import tk.mybatis.mapper.common.Mapper;
import tk.mybatis.mapper.entity.Example;
import tk.mybatis.mapper.weekend.Fn;
import tk.mybatis.mapper.weekend.SqlCriteriaHelper;
import tk.mybatis.mapper.weekend.WeekendSqlsUtils;

/** tk.mybatis's mappers by property, by difference and for aggregates, and its helpers for conditions. */
public class FurtherMappers implements Scenario {
    public interface Books
            extends Mapper<Book>,
                    SelectByPropertyMapper<Book>,
                    DeleteByPropertyMapper<Book>,
                    UpdateByDifferMapper<Book>,
                    AggregationMapper<Book> {}

    @Override
    @SuppressWarnings("unchecked") // tk.mybatis's select has generic varargs
    public Object run(TestDatabase db) {

        Book.createTables(db);
        try (SqlSession session = App.open(db, Books.class)) {
            Books books = session.getMapper(Books.class);
            List<Object> seen = new ArrayList<>();
            seen.add(App.seen(
                    books.selectOneByProperty(Book::getPageCount, 30),
                    ids(books.selectByProperty(Book::getTitle, "Emma")),
                    books.selectByProperty(Book::getTitle, null),
                    ids(books.selectInByProperty(Book::getPageCount, List.of(10, 40))),
                    ids(books.selectBetweenByProperty(Book::getPageCount, 20, 40)),
                    books.selectBetweenByProperty(Book::getPageCount, 20, null),
                    books.existsWithProperty(Book::getTitle, "Lost"),
                    books.existsWithProperty(Book::getTitle, "Emma"),
                    books.selectCountByProperty(Book::getTitle, "Emma"),
                    books.selectCountByProperty(Book::getTitle, null)));

            Example byTitle = new Example(Book.class);
            byTitle.orderBy("title");
            AggregateCondition pages = AggregateCondition.builder()
                    .aggregateBy("pageCount")
                    .aggregateType(AggregateType.SUM)
                    .aliasName("total")
                    .groupBy("title");
            seen.add(App.seen(books.selectAggregationByExample(byTitle, pages).stream()
                    .map(book -> book.total)
                    .toArray()));
            seen.add(App.seen(books
                    .selectAggregationByExample(
                            new Example(Book.class),
                            new AggregateCondition("id", AggregateType.MAX, new String[] {"pageCount"}))
                    .stream()
                    .map(book -> book.id)
                    .toArray()));

            Example optional = Example.builder(Book.class)
                    .where(SqlCriteriaHelper.custom(Book.class)
                            .andLike(Book::getTitle, "mm")
                            .andIn(Book::getPageCount, List.of())
                            .andEqualTo(Book::getState, null)
                            .andNotEqualTo(Book::getPageCount, null, true))
                    .build();
            Fn<Book, Object> pageCount = Book::getPageCount;
            Example started = Example.builder(Book.class)
                    .select(WeekendSqlsUtils.select(pageCount))
                    .where(WeekendSqlsUtils.andGreaterThan(pageCount, 25).orEqualTo("id", 1L))
                    .build();
            seen.add(App.seen(ids(books.selectByExample(optional)), books.selectByExample(started)));

            Book old = Book.of("Stale", 10);
            Book newer = Book.of("Stale", null);
            newer.id = 1L;
            seen.add(App.seen(
                    books.updateByDiffer(old, newer),
                    books.selectByPrimaryKey(1L),
                    books.deleteByProperty(Book::getTitle, "Ulysses"),
                    books.deleteInByProperty(Book::getPageCount, new int[] {20, 40}),
                    ids(books.selectAll())));
            return seen;
        }
    }

    private static List<Long> ids(List<Book> books) {
        return books.stream().map(book -> book.id).sorted().toList();
    }
}
