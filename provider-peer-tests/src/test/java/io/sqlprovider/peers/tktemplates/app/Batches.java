package io.sqlprovider.peers.tktemplates.app;

import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import java.util.Map;
import org.apache.ibatis.annotations.InsertProvider;
import org.apache.ibatis.annotations.Options;
import org.apache.ibatis.session.SqlSession;
import tk.mybatis.mapper.annotation.RegisterMapper;
import tk.mybatis.mapper.common.Mapper;
import tk.mybatis.mapper.common.Marker;
import tk.mybatis.mapper.provider.SpecialProvider;

/** Templates that return a String. */
public class Batches implements Scenario {
    @RegisterMapper
    public interface ListMapper<T> {
        @Options(useGeneratedKeys = true)
        @InsertProvider(type = SpecialProvider.class, method = "dynamicSQL")
        int insertList(List<T> list);
    }

    public interface Books extends Mapper<Book>, BatchMapper<Book>, ListMapper<Book>, Marker {}

    @Override
    public Object run(TestDatabase db) {

        Book.createTables(db);
        try (SqlSession session =
                App.factory(db, Map.of("notEmpty", "true"), Books.class).openSession(true)) {
            Books books = session.getMapper(Books.class);
            List<Book> added = List.of(Book.of("Kim", 1), Book.of("Nana", 2));
            Book archived = Book.of("Old", 3);
            archived.table = "book_2020";
            int inserted = books.insertBatch(added) + books.insertBatch(List.of(archived));
            List<Book> changes = List.of(Book.of("", 5), Book.of("Zadig", null));
            changes.get(0).id = 5L;
            changes.get(1).id = 6L;
            changes.get(1).state = Book.State.SOLD;
            Book renamed = Book.of("Persuasion", null);
            renamed.id = 1L;
            renamed.state = null;
            Book listed = Book.of("Listed", 7);
            return App.seen(
                    inserted,
                    archived.id,
                    books.updateBatch(changes),
                    books.updateChanged(renamed),
                    books.updateChanged(renamed),
                    books.insertList(List.of(listed)),
                    listed.id,
                    App.outcome(() -> books.insertList(List.of())),
                    books.countAll(),
                    books.selectAll());
        }
    }
}
