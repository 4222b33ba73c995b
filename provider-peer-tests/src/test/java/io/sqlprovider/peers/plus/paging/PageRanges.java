package io.sqlprovider.peers.plus.paging;

import com.baomidou.mybatisplus.extension.plugins.inner.PaginationInnerInterceptor;
import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.peers.plus.paging.Shelf.Book;
import io.sqlprovider.peers.plus.paging.Shelf.Books;
import io.sqlprovider.testkit.TestDatabase;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.ibatis.session.SqlSession;

/** Asks for every combination of number, size, limit, overflow and count, of seven rows and of none. */
public class PageRanges implements Scenario {
    @Override
    public Object run(TestDatabase db) {
        Shelf.fill(db);
        Map<String, String> seen = new LinkedHashMap<>();
        PaginationInnerInterceptor paging = new PaginationInnerInterceptor();
        try (SqlSession session = Shelf.open(db, paging)) {
            for (Long limit : Arrays.asList(null, 4L)) {
                for (boolean overflow : List.of(false, true)) {
                    paging.setMaxLimit(limit);
                    paging.setOverflow(overflow);
                    askForEach(session.getMapper(Books.class), "limit " + limit + (overflow ? " overflow" : ""), seen);
                }
            }
        }
        return seen;
    }

    private static void askForEach(Books books, String settings, Map<String, String> seen) {
        for (long current : List.of(-1L, 1L, 2L, 3L, 9L)) {
            for (long size : List.of(-1L, 0L, 3L, 7L, 20L)) {
                for (boolean counted : List.of(true, false)) {
                    String asked = settings + ": " + current + " by " + size + (counted ? "" : " uncounted");
                    Page<Long> page = new Page<Long>(1, size, 99, counted).setCurrent(current);
                    seen.put(asked, Shelf.describe(books.ids(page)));
                    Page<Book> empty = new Page<Book>(1, size, 99, counted).setCurrent(current);
                    seen.put(asked + " of none", Shelf.describe(books.byAuthor(empty, "nobody")));
                }
            }
        }
    }
}
