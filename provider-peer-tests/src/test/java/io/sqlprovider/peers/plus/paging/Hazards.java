package io.sqlprovider.peers.plus.paging;

import com.baomidou.mybatisplus.core.metadata.OrderItem;
import com.baomidou.mybatisplus.extension.plugins.inner.PaginationInnerInterceptor;
import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.peers.plus.paging.Shelf.Books;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import org.apache.ibatis.session.SqlSession;

/** The pages for which the manual says that we are safer. */
public class Hazards implements Scenario {
    @Override
    public Object run(TestDatabase db) {
        Shelf.fill(db);
        try (SqlSession session = Shelf.open(db, new PaginationInnerInterceptor())) {
            Books books = session.getMapper(Books.class);
            return List.of(
                    sortedBy("mod(id,2)", books),
                    "total " + books.joined(new Page<>(1, 2)).getTotal(),
                    Shelf.describe(books.authors(new Page<>(1, 1))),
                    "far " + books.ids(new Page<>((1L << 62) + 1, 4, false)).getRecords());
        }
    }

    private static String sortedBy(String column, Books books) {
        try {
            return books.ids(new Page<Long>(1, 2).addOrder(OrderItem.asc(column)))
                    .getRecords()
                    .toString();
        } catch (RuntimeException e) {
            return e.getClass().getSimpleName();
        }
    }
}
