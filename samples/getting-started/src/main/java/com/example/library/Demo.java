package com.example.library;

import org.springframework.boot.CommandLineRunner;
import org.springframework.stereotype.Component;

@Component
public class Demo implements CommandLineRunner {
    private final BookMapper books;
    private final SearchMapper search;
    private final AuthorMapper authors;

    public Demo(BookMapper books, SearchMapper search, AuthorMapper authors) {
        this.books = books;
        this.search = search;
        this.authors = authors;
    }

    @Override
    public void run(String... args) {
        books.insert(new Book(null, "Emma", "Jane Austen", 1815));
        books.insert(new Book(null, "Frankenstein", "Mary Shelley", 1818));
        System.out.println("Since 1816: " + search.search(null, 1816));
        System.out.println("From the database: " + authors.publishedBefore(1900));
        System.out.println("From the cache: " + authors.publishedBefore(1900));

        books.insert(new Book(null, "Persuasion", "Jane Austen", 1817));
        System.out.println("After a write: " + authors.publishedBefore(1900));
    }
}
