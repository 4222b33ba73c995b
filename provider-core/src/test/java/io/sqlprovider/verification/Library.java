package io.sqlprovider.verification;

import java.time.LocalDate;
import java.util.List;

/** The tables and classes that the faulty and the sound providers work with. */
final class Library {
    static final String TABLES = """
            create table book (id int primary key, title varchar(50), author varchar(50), pages int, published date);
            create table loan_2024 (id int primary key, book_id int)""";

    private Library() {}

    public static class Book {
        private Integer id;
        private String title;
        private String author;
        private Integer pages;

        public Integer getId() {
            return id;
        }

        public void setId(Integer id) {
            this.id = id;
        }

        public String getTitle() {
            return title;
        }

        public void setTitle(String title) {
            this.title = title;
        }

        public String getAuthor() {
            return author;
        }

        public void setAuthor(String author) {
            this.author = author;
        }

        public Integer getPages() {
            return pages;
        }

        public void setPages(Integer pages) {
            this.pages = pages;
        }
    }

    public static class Novel extends Book {
        public String hero = "Emma";
    }

    public static class Reader {
        public String name;
    }

    record Filter(String title, List<String> authors, LocalDate since) {}

    record NewBook(Integer id, String title) {}

    enum Sort {
        TITLE,
        AUTHOR,
        LENGTH
    }
}
