package com.example.library;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.library.mappers.BookMapper;
import com.example.library.model.Book;
import com.example.library.plugins.Visitor;
import com.github.pagehelper.PageInfo;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.transaction.annotation.Transactional;

/** The application's own templates and plugins. */
@SpringBootTest
class ExtensionsTest {
    @Autowired
    Catalog catalog;

    @Autowired
    BookMapper books;

    @Test
    @Transactional
    void templatesWriteTheSqlOfTheBaseMapper() {
        assertThat(books.selectNewest(2)).extracting(Book::getTitle).containsExactly("Middlemarch", "Persuasion");
        assertThat(books.selectNewest(2).get(1).getTags()).containsExactly("navy");

        Book sample = new Book();
        assertThat(books.countDifferent(sample)).isEqualTo(3);
        sample.setAuthorId(1L);
        assertThat(books.countDifferent(sample)).isOne();

        assertThat(books.deleteAfter(1)).isEqualTo(2);
        assertThat(books.selectAll()).extracting(Book::getTitle).containsExactly("Emma");
    }

    @Test
    void aVisitorSeesOneAuthorInEveryKindOfQuery() {
        Visitor visitor = new Visitor(1);
        PageInfo<Book> page = visitor.sees(() -> catalog.since(1800, 1, 1));
        assertThat(page.getList()).extracting(Book::getTitle).containsExactly("Persuasion");
        assertThat(page.getTotal()).isEqualTo(2);
        assertThat(visitor.sees(() -> books.selectByPrimaryKey(3L))).isNull();
        assertThat(visitor.sees(() -> books.countSince(1800))).isEqualTo(2);
        assertThat(visitor.sees(() -> books.selectNewest(1))).extracting(Book::getId).containsExactly(2L);
        assertThat(books.countSince(1800)).isEqualTo(3);
    }

    @Test
    void aVisitorSeesNoTags() {
        assertThat(new Visitor(1).sees(() -> books.selectByPrimaryKey(2L)).getTags()).isEqualTo(List.of("hidden"));
        assertThat(books.selectByPrimaryKey(2L).getTags()).isEqualTo(List.of("navy"));
    }

    @Test
    @Transactional
    void aPluginChangesWhatIsInserted() {
        Book book = new Book();
        book.setTitle("  Romola ");
        books.insertSelective(book);
        assertThat(books.selectByPrimaryKey(book.getId()).getTitle()).isEqualTo("Romola");
    }
}
