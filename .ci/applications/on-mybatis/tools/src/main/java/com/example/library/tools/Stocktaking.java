package com.example.library.tools;

import java.io.IOException;
import java.io.Reader;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.datasource.pooled.PooledDataSource;
import org.apache.ibatis.io.Resources;
import org.apache.ibatis.jdbc.ScriptRunner;
import org.apache.ibatis.jdbc.SqlRunner;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.session.SqlSessionManager;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;

/** Counts the copies on the shelves, without Spring. */
public class Stocktaking implements AutoCloseable {
    public interface Copies {
        @Select("select shelf from copy where missing order by shelf")
        List<String> shelvesWithGaps();
    }

    private final PooledDataSource pool = new PooledDataSource("org.h2.Driver", "jdbc:h2:mem:stock", "sa", "");

    public void load(String script) throws IOException, SQLException {
        try (Connection connection = pool.getConnection();
                Reader reader = Resources.getResourceAsReader(script)) {
            ScriptRunner runner = new ScriptRunner(connection);
            runner.setLogWriter(null);
            runner.setStopOnError(true);
            runner.runScript(reader);
        }
    }

    public long copiesOn(String shelf) throws SQLException {
        try (Connection connection = pool.getConnection()) {
            SqlRunner runner = new SqlRunner(connection);
            return (Long) runner.selectOne("select count(*) copies from copy where shelf = ?", shelf)
                    .get("COPIES");
        }
    }

    public List<String> shelvesWithGaps() {
        Configuration configuration = new Configuration(new Environment("stock", new JdbcTransactionFactory(), pool));
        configuration.getMapperRegistry().addMapper(Copies.class);
        SqlSessionManager sessions = SqlSessionManager.newInstance(new SqlSessionFactoryBuilder().build(configuration));
        return sessions.getMapper(Copies.class).shelvesWithGaps();
    }

    @Override
    public void close() {
        pool.forceCloseAll();
    }
}
