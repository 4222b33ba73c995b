package io.sqlprovider.crud;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;

class UpsertClashTest {
    @DatabaseTest(Engine.MARIADB)
    void aClashOnAnotherUniqueIndexIsADuplicateKeyInABatchToo(TestDatabase db) {
        Person.filled(db);
        for (DataSource source : List.of(db.dataSource(), db.mysqlDataSource(), db.tunedMysqlDataSource())) {
            for (ExecutorType executor : ExecutorType.values()) {
                try (SqlSession session =
                        Factories.on(source, PersonMapper.class).openSession(executor)) {
                    PersonMapper people = session.getMapper(PersonMapper.class);
                    Throwable failure = catchThrowable(() -> {
                        people.upsert(new Person(7L, "Eve", 1, null));
                        people.upsert(new Person(8L, "Ann", 1, null));
                        session.flushStatements();
                    });

                    assertThat(failure.getCause()).isInstanceOfSatisfying(SQLException.class, cause -> {
                        assertThat(cause.getErrorCode()).isEqualTo(1062);
                        assertThat(cause.getSQLState()).isEqualTo("23000");
                    });
                }
            }
        }
        assertThat(db.value(Integer.class, "select age from person where id = 1"))
                .isEqualTo(30);
    }
}
