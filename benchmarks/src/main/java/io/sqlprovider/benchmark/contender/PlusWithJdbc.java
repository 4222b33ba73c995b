package io.sqlprovider.benchmark.contender;

import io.sqlprovider.benchmark.data.Account;
import io.sqlprovider.benchmark.data.Signup;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;

/** Hand-written JDBC for what {@link Plus} asks. */
final class PlusWithJdbc implements Plus {
    private final DataSource pool;
    private final Reads reads;
    private final Crud crud;

    PlusWithJdbc(DataSource pool) {
        this.pool = pool;
        this.reads = new WithJdbc(pool);
        this.crud = new CrudWithJdbc(pool);
    }

    @Override
    public Account selectById(long id) throws SQLException {
        return reads.byKey(id);
    }

    @Override
    public List<Account> selectList(long from, long to, String city, int minAge, String notNamed) throws SQLException {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(AccountSql.SELECT
                        + " where id >= ? and id <= ? and city = ? and age >= ? and name <> ? order by id")) {
            statement.setLong(1, from);
            statement.setLong(2, to);
            statement.setString(3, city);
            statement.setInt(4, minAge);
            statement.setString(5, notNamed);
            return JdbcRows.all(statement);
        }
    }

    @Override
    public Paged selectPage(long from, long to, int page, int size) throws SQLException {
        try (Connection connection = pool.getConnection();
                PreparedStatement count =
                        connection.prepareStatement("select count(*) from account where id between ? and ?");
                PreparedStatement rows = connection.prepareStatement(
                        AccountSql.SELECT + " where id between ? and ? order by id limit ? offset ?")) {
            count.setLong(1, from);
            count.setLong(2, to);
            long total;
            try (ResultSet row = count.executeQuery()) {
                row.next();
                total = row.getLong(1);
            }
            rows.setLong(1, from);
            rows.setLong(2, to);
            rows.setInt(3, size);
            rows.setInt(4, (page - 1) * size);
            return new Paged(total, JdbcRows.all(rows));
        }
    }

    @Override
    public int insert(Signup signup) throws SQLException {
        return crud.insertSelective(signup);
    }

    @Override
    public void saveBatch(List<Signup> signups) throws SQLException {
        crud.insertList(signups);
    }
}
