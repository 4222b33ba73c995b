package io.sqlprovider.compat.dynamicsql;

import static io.sqlprovider.testkit.Engine.H2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.JdbcTransactionFactory;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import org.mybatis.dynamic.sql.SqlBuilder;
import org.mybatis.dynamic.sql.SqlColumn;
import org.mybatis.dynamic.sql.SqlTable;
import org.mybatis.dynamic.sql.util.mybatis3.MyBatis3Utils;

class CommonMappersTest {
    private static final SqlTable NOTE = SqlTable.of("note");
    private static final SqlColumn<Integer> ID = NOTE.column("id");

    record Note(int id) {}

    interface Notes
            extends CommonCountMapper,
                    CommonDeleteMapper,
                    CommonInsertMapper<Note>,
                    CommonSelectMapper,
                    CommonUpdateMapper {}

    @DatabaseTest(H2)
    void theyPassTheStartUpCheckAndRunWithoutMyBatis(TestDatabase db) {
        db.execute("create table note (id int)");
        Configuration configuration =
                new Configuration(new Environment("test", new JdbcTransactionFactory(), db.dataSource()));
        configuration.addMapper(Notes.class);
        SqlSessionFactory factory = new SqlSessionFactoryBuilder().build(configuration);

        assertThatThrownBy(() -> Class.forName("org.apache.ibatis.annotations.SelectProvider"))
                .isInstanceOf(ClassNotFoundException.class);
        assertThat(factory.verifyAgainstDatabase().findings()).isEmpty();
        try (SqlSession session = factory.openSession(true)) {
            Notes notes = session.getMapper(Notes.class);
            MyBatis3Utils.insert(
                    notes::insert, new Note(7), NOTE, c -> c.map(ID).toProperty("id"));

            assertThat(MyBatis3Utils.countFrom(notes::count, NOTE, c -> c.where(ID, SqlBuilder.isEqualTo(7))))
                    .isOne();
        }
    }
}
