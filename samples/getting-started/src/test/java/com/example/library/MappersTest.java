package com.example.library;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.spring.test.ProviderTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

@ProviderTest
class MappersTest {
    @Autowired
    BookMapper books;

    @Autowired
    SearchMapper search;

    @Autowired
    AuthorMapper authors;

    Book emma;
    Book frankenstein;

    @BeforeEach
    void addBooks() {
        emma = books.insertAndGet(new Book(null, "Emma", "Jane Austen", 1815));
        frankenstein = books.insertAndGet(new Book(null, "Frankenstein", "Mary Shelley", 1818));
    }

    @Test
    void findsABookByItsGeneratedKey() {
        assertThat(books.selectByPrimaryKey(emma.id())).isEqualTo(new Book(emma.id(), "Emma", "Jane Austen", 1815));
    }

    @Test
    void searchesByTheCriteriaThatAreGiven() {
        assertThat(search.search(null, null)).containsExactly(emma, frankenstein);
        assertThat(search.search("Jane Austen", null)).containsExactly(emma);
        assertThat(search.search(null, 1816)).containsExactly(frankenstein);
    }

    @Test
    void countsTheBooksOfEachAuthor() {
        assertThat(authors.publishedBefore(1816)).containsExactly(new Author("Jane Austen", 1));
    }
}
