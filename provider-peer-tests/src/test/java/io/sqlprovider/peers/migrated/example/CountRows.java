package io.sqlprovider.peers.migrated.example;

import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;

/** The smallest scenario. It also tells which library ran it. */
public class CountRows implements Scenario {
    public interface Notes {
        @Select("select count(*) from note")
        int count();
    }

    @Override
    public Object run(TestDatabase db) {
        db.execute("create table note (id int)", "insert into note values (1)");
        Configuration configuration =
                new Configuration(new Environment("test", new JdbcTransactionFactory(), db.dataSource()));
        configuration.addMapper(Notes.class);
        try (SqlSession session =
                new SqlSessionFactoryBuilder().build(configuration).openSession()) {
            return List.of(session.getMapper(Notes.class).count(), Configuration.class.getPackageName());
        }
    }
}
