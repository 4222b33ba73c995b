package io.sqlprovider.peers.tktemplates.app;

import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import org.apache.ibatis.session.SqlSession;
import tk.mybatis.mapper.additional.delete.DeleteByPropertyMapper;
import tk.mybatis.mapper.common.Mapper;
import tk.mybatis.mapper.entity.Example;
import tk.mybatis.mapper.weekend.SqlCriteriaHelper;

/** Writes that reach more rows on tk.mybatis than they seem to. */
public class UnsafeWrites implements Scenario {
    public interface Books extends Mapper<Book>, OwnExampleMapper<Book>, DeleteByPropertyMapper<Book> {}

    @Override
    public Object run(TestDatabase db) {

        Book.createTables(db);
        try (SqlSession session = App.open(db, Books.class)) {
            Books books = session.getMapper(Books.class);
            Example halfNull = new Example(Book.class);
            halfNull.createCriteria().andEqualTo("title", "Emma").andEqualTo("pageCount", null);
            Book change = new Book();
            change.pageCount = 1;
            Example joined = new Example(Book.class);
            joined.setTableName("(select * from book) b");
            Example optional = Example.builder(Book.class)
                    .where(SqlCriteriaHelper.custom(Book.class)
                            .andEqualTo(Book::getTitle, "Emma")
                            .andIn(Book::getPageCount, List.of()))
                    .build();
            return App.seen(
                    App.outcome(() -> books.tally(joined)),
                    App.outcome(() -> books.change(change, halfNull)),
                    App.outcome(() -> books.deleteByExample(optional)),
                    App.outcome(() -> books.deleteByProperty(Book::getTitle, null)));
        }
    }
}
