package io.sqlprovider.plus.mapper;

import static io.sqlprovider.plus.mapper.BaseMapperTest.book;
import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.plus.mapper.BaseMapperTest.Book;
import io.sqlprovider.plus.mapper.BaseMapperTest.Books;
import io.sqlprovider.session.BatchExecutorException;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.spring.SpringManagedTransactionFactory;
import io.sqlprovider.spring.SqlSessionTemplate;
import io.sqlprovider.testkit.Call;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

class BatchesTest {
    private static List<Long> ids(TestDatabase db) {
        return db.column(Long.class, "select id from book order by id");
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void aFailedCollectionIsUndoneAndTheTransactionGoesOn(TestDatabase db) {
        BaseMapperTest.createBooks(db);
        try (SqlSession session = Mappers.factory(db, Books.class).openSession()) {
            Books books = session.getMapper(Books.class);
            books.insert(book(1L, "a"));

            assertThatThrownBy(() -> books.insert(List.of(book(2L, "b"), book(3L, "c"), book(1L, "again")), 2))
                    .isInstanceOf(BatchExecutorException.class);
            assertThatThrownBy(() -> books.insert(Arrays.asList(book(4L, "still waits in the batch"), null)))
                    .hasMessageContaining("was given null");
            books.insert(List.of(book(5L, "e")));
            session.commit();
        }
        assertThat(ids(db)).containsExactly(1L, 5L);
    }

    @DatabaseTest(H2)
    void interceptorsSeeEachEntityOfAJdbcBatch(TestDatabase db) {
        BaseMapperTest.createBooks(db);
        List<Object> seen = new ArrayList<>();
        List<Book> three = List.of(book(1L, "a"), book(2L, "b"), book(3L, "c"));
        SqlSessionFactory factory = Mappers.factory(
                db,
                configuration -> configuration.addInterceptor(call -> {
                    seen.add(call.parameter());
                    return call.proceed();
                }),
                Books.class);
        try (SqlSession session = factory.openSession(true)) {
            assertThat(session.getMapper(Books.class).insert(three, 2))
                    .map(result -> result.getUpdateCounts().length)
                    .containsExactly(2, 1);
        }
        assertThat(seen).isEqualTo(three);
        assertThat(db.calls()).map(Call::method).containsOnly("executeBatch");
    }

    private static SqlSessionFactory underSpring(TestDatabase db) {
        return Mappers.factory(
                db,
                configuration -> configuration.setEnvironment(
                        new Environment("test", new SpringManagedTransactionFactory(), db.dataSource())),
                Books.class);
    }

    @DatabaseTest(H2)
    void aCollectionJoinsSpringsTransactionAndItsFailureIsTranslated(TestDatabase db) {
        BaseMapperTest.createBooks(db);
        Books books = new SqlSessionTemplate(underSpring(db)).getMapper(Books.class);
        books.insert(List.of(book(1L, "a")));
        new TransactionTemplate(new DataSourceTransactionManager(db.dataSource())).executeWithoutResult(status -> {
            books.insert(List.of(book(2L, "b")));
            assertThat(books.selectCount(null)).isEqualTo(2);
            status.setRollbackOnly();
        });

        assertThatThrownBy(() -> books.insert(List.of(book(3L, "c"), book(1L, "again")), 1))
                .isInstanceOf(DuplicateKeyException.class);
        assertThat(ids(db)).containsExactly(1L);
    }

    @DatabaseTest(H2)
    void aSessionOfTheApplicationsOwnGetsEachWrite(TestDatabase db) {
        BaseMapperTest.createBooks(db);
        List<Object> seen = new ArrayList<>();
        Books books = new SqlSessionTemplate(underSpring(db)) {
            @Override
            public int insert(String statement, Object parameter) {
                seen.add(parameter);
                return super.insert(statement, parameter);
            }
        }.getMapper(Books.class);

        assertThat(books.insert(List.of(book(1L, "a"), book(2L, "b"))))
                .map(result -> result.getUpdateCounts()[0])
                .containsExactly(1, 1);
        assertThat(seen).hasSize(2);
        assertThat(ids(db)).containsExactly(1L, 2L);
    }
}
