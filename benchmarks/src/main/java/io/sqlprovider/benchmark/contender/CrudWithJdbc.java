package io.sqlprovider.benchmark.contender;

import io.sqlprovider.benchmark.data.Account;
import io.sqlprovider.benchmark.data.Signup;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import javax.sql.DataSource;

/** Hand-written JDBC, which knows that a new signup has no score and no visits. */
final class CrudWithJdbc implements Crud {
    static final String INSERT =
            "insert into signup (name, email, age, balance, active, created, city) values (?, ?, ?, ?, ?, ?, ?)";
    private static final String[] KEY = {"id"};

    private final DataSource pool;

    CrudWithJdbc(DataSource pool) {
        this.pool = pool;
    }

    @Override
    public int insertSelective(Signup signup) throws SQLException {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(INSERT, KEY)) {
            bind(statement, signup);
            int count = statement.executeUpdate();
            setKeys(statement, List.of(signup));
            return count;
        }
    }

    @Override
    public int insertList(List<Signup> signups) throws SQLException {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(INSERT, KEY)) {
            connection.setAutoCommit(false);
            for (Signup signup : signups) {
                bind(statement, signup);
                statement.addBatch();
            }
            int count = statement.executeBatch().length;
            setKeys(statement, signups);
            connection.commit();
            return count;
        }
    }

    static void bind(PreparedStatement statement, Signup signup) throws SQLException {
        statement.setString(1, signup.getName());
        statement.setString(2, signup.getEmail());
        statement.setObject(3, signup.getAge());
        statement.setBigDecimal(4, signup.getBalance());
        statement.setObject(5, signup.getActive());
        statement.setObject(6, signup.getCreated());
        statement.setString(7, signup.getCity());
    }

    private static void setKeys(Statement statement, List<Signup> signups) throws SQLException {
        try (ResultSet keys = statement.getGeneratedKeys()) {
            for (int i = 0; keys.next(); i++) {
                signups.get(i).setId(keys.getLong(1));
            }
        }
    }

    @Override
    public List<Account> selectByExample(long from, long to, int minAge) throws SQLException {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(
                        AccountSql.SELECT + " where id between ? and ? and age >= ? order by id")) {
            statement.setLong(1, from);
            statement.setLong(2, to);
            statement.setInt(3, minAge);
            return JdbcRows.all(statement);
        }
    }
}
