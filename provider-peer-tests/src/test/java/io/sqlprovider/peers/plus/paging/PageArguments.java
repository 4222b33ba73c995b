package io.sqlprovider.peers.plus.paging;

import com.baomidou.mybatisplus.core.metadata.IPage;
import com.baomidou.mybatisplus.core.metadata.OrderItem;
import com.baomidou.mybatisplus.extension.plugins.inner.PaginationInnerInterceptor;
import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.peers.plus.paging.Shelf.Book;
import io.sqlprovider.peers.plus.paging.Shelf.Books;
import io.sqlprovider.testkit.TestDatabase;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.ibatis.session.SqlSession;

/** Passes a page to the application's own statements. */
public class PageArguments implements Scenario {
    private final Map<String, Object> seen = new LinkedHashMap<>();

    @Override
    public Object run(TestDatabase db) {
        Shelf.fill(db);
        try (SqlSession session = Shelf.open(db, new PaginationInnerInterceptor())) {
            Books books = session.getMapper(Books.class);
            returnPages(books);
            returnLists(books, session);
            sortAndCount(books);
        }
        try (SqlSession session = Shelf.open(db)) {
            see("no interceptor", session.getMapper(Books.class).ids(new Page<>(2, 2)));
        }
        return seen;
    }

    private void returnPages(Books books) {
        Page<Book> page = new Page<>(2, 3);
        seen.put("same object", books.byAuthor(page, "a") == page);
        see("by author", page);
        see("converted", page.convert(book -> book.authorName));
        see("subclass with arguments", books.search(new Shelf.Search<>("b")));
        see("subclass with no type argument", books.ownClass(new Shelf.BookPage()));
        see("page in the SQL", books.usingThePage(new Page<>(1, 2)));
        see("grouped", books.grouped(new Page<>(2, 1)));
        see("united", books.united(new Page<>(2, 3)));
    }

    private void returnLists(Books books, SqlSession session) {
        Page<Book> page = new Page<>(1, 2);
        seen.put("list", books.listByAuthor("a", page) + " " + Shelf.describe(page));
        seen.put("list for null", books.listByAuthor("b", null).toString());
        page = new Page<>(2, 2);
        seen.put("in a map", books.listByMap(Map.of("author", "b", "any", page)) + " " + Shelf.describe(page));
        page = new Page<>(3, 2);
        seen.put("by id", session.selectList(Books.class.getName() + ".ids", page) + " " + Shelf.describe(page));
        List<Book> fed = new ArrayList<>();
        page = new Page<>(2, 2);
        books.feed(page, result -> fed.add(result.getResultObject()));
        seen.put("handler", fed + " " + Shelf.describe(page));
    }

    private void sortAndCount(Books books) {
        for (String column : List.of("author_name", "b.id", " id ", "", "author_name,id", "\"id\"")) {
            see("by " + column, books.ids(new Page<Long>(1, 4).addOrder(OrderItem.desc(column))));
        }
        see("by two", books.ids(new Page<Long>(2, 2).addOrder(OrderItem.descs("author_name", "id"))));
        see("all, sorted", books.ids(new Page<Long>(1, -1).addOrder(OrderItem.desc("id"))));
        see("united, sorted", books.united(new Page<Long>(1, 3).addOrder(OrderItem.desc("id"))));
        for (String id : List.of("three", Books.class.getName() + ".three", "nothing", "unknown", "")) {
            Page<Long> page = new Page<>(2, 2);
            page.setCountId(id);
            see("counted by " + id.replace(Books.class.getName(), "Books"), books.ids(page));
        }
        Page<Long> limited = new Page<>(1, 6);
        limited.setMaxLimit(2L);
        see("own limit", books.ids(limited));
    }

    private void see(String name, IPage<?> page) {
        seen.put(name, Shelf.describe(page));
    }
}
