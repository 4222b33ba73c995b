package io.sqlprovider.peers.tktemplates.app;

import io.sqlprovider.testkit.TestDatabase;
import jakarta.persistence.Column;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import jakarta.persistence.Transient;
import java.util.List;
import org.apache.ibatis.type.EnumOrdinalTypeHandler;
import tk.mybatis.mapper.annotation.ColumnType;
import tk.mybatis.mapper.annotation.LogicDelete;
import tk.mybatis.mapper.annotation.Order;
import tk.mybatis.mapper.annotation.Version;
import tk.mybatis.mapper.entity.IDynamicTableName;

/** An entity with most of what changes a template's SQL. */
@Table(name = "book")
public class Book implements IDynamicTableName {
    public enum State {
        DRAFT,
        SOLD
    }

    @Id
    @GeneratedValue(generator = "JDBC")
    Long id;

    @Column(name = "book_title")
    String title;

    @Order("DESC")
    Integer pageCount;

    @ColumnType(typeHandler = EnumOrdinalTypeHandler.class)
    State state;

    @Version
    Integer revision;

    @LogicDelete
    Integer gone;

    @Transient
    String table;

    @Transient
    Long total;

    static Book of(String title, Integer pageCount) {
        Book book = new Book();
        book.title = title;
        book.pageCount = pageCount;
        book.state = State.DRAFT;
        book.revision = 1;
        book.gone = 0;
        return book;
    }

    /** Creates the table with three live books and a deleted one, and an empty table of the same shape. */
    static void createTables(TestDatabase db) {
        for (String name : List.of("book", "book_2020")) {
            db.execute(
                    "create table " + name
                            + " (id {identity}, book_title varchar(20) default 'untitled', page_count int, state int, revision int, gone int)");
        }
        db.execute(
                "insert into book (book_title, page_count, state, revision, gone) values ('Emma', 10, 0, 1, 0), ('Ulysses', 30, 1, 1, 0), ('Emma', 20, 1, 1, 0), ('Lost', 40, 0, 1, 1)");
    }

    public String getTitle() {
        return title;
    }

    public Integer getPageCount() {
        return pageCount;
    }

    public State getState() {
        return state;
    }

    @Override
    public String getDynamicTableName() {
        return table;
    }

    @Override
    public String toString() {
        return id + " " + title + " " + pageCount + " " + state + " r" + revision + (total == null ? "" : " =" + total);
    }
}
