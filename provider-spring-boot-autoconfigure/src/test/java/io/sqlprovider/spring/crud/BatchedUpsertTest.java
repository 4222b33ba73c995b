package io.sqlprovider.spring.crud;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.crud.CrudMapper;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.spring.SqlSessionTemplate;
import io.sqlprovider.spring.bank.Bank;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import javax.sql.DataSource;
import org.springframework.dao.DuplicateKeyException;

class BatchedUpsertTest {
    @Table(name = "account")
    record Row(@Id Long id, String owner, long balance) {}

    interface Rows extends CrudMapper<Row> {}

    @DatabaseTest(Engine.MARIADB)
    void aClashOnAnotherUniqueIndexIsADuplicateKeyOnEachDriver(TestDatabase db) {
        for (DataSource source : List.of(db.dataSource(), db.mysqlDataSource(), db.tunedMysqlDataSource())) {
            db.execute("drop table if exists account");
            Bank bank = Bank.on(db, source);
            bank.mapper(Rows.class).insert(new Row(1L, "Ann", 0));
            Rows batched = new SqlSessionTemplate(bank.factory(), ExecutorType.BATCH).getMapper(Rows.class);

            assertThatThrownBy(() -> bank.commit(() -> {
                        batched.upsert(new Row(2L, "Bob", 0));
                        batched.upsert(new Row(3L, "Ann", 0));
                    }))
                    .isInstanceOf(DuplicateKeyException.class);
        }
    }
}
