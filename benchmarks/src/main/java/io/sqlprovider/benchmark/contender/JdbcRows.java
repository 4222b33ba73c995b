package io.sqlprovider.benchmark.contender;

import io.sqlprovider.benchmark.data.Account;
import io.sqlprovider.benchmark.data.Basket;
import io.sqlprovider.benchmark.data.Line;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

/** Reads accounts by column index. The columns that can be null in the bean are checked for it. */
final class JdbcRows {
    private JdbcRows() {}

    static Account byKey(Connection connection, long id) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(AccountSql.BY_KEY)) {
            statement.setLong(1, id);
            return one(statement);
        }
    }

    static Account one(PreparedStatement statement) throws SQLException {
        try (ResultSet rows = statement.executeQuery()) {
            if (!rows.next()) {
                throw new SQLException("No such account");
            }
            return account(rows);
        }
    }

    static List<Account> all(PreparedStatement statement) throws SQLException {
        try (ResultSet rows = statement.executeQuery()) {
            List<Account> accounts = new ArrayList<>();
            while (rows.next()) {
                accounts.add(account(rows));
            }
            return accounts;
        }
    }

    private static Account account(ResultSet row) throws SQLException {
        Account account = new Account();
        account.setId(row.getLong(1));
        account.setName(row.getString(2));
        account.setEmail(row.getString(3));
        int age = row.getInt(4);
        account.setAge(age == 0 && row.wasNull() ? null : age);
        account.setBalance(row.getBigDecimal(5));
        boolean active = row.getBoolean(6);
        account.setActive((!active && row.wasNull()) ? null : active);
        account.setCreated(row.getObject(7, LocalDateTime.class));
        account.setCity(row.getString(8));
        double score = row.getDouble(9);
        account.setScore(score == 0 && row.wasNull() ? null : score);
        int visits = row.getInt(10);
        account.setVisits(visits == 0 && row.wasNull() ? null : visits);
        return account;
    }

    static Basket basket(ResultSet row, long id, List<Line> lines) throws SQLException {
        Basket basket = new Basket();
        basket.setId(id);
        basket.setOwner(row.getString(2));
        basket.setShop(row.getString(3));
        basket.setLines(lines);
        return basket;
    }

    static Line line(ResultSet row, int firstColumn) throws SQLException {
        Line line = new Line();
        line.setId(row.getLong(firstColumn));
        line.setProduct(row.getString(firstColumn + 1));
        line.setQuantity(row.getInt(firstColumn + 2));
        line.setPrice(row.getBigDecimal(firstColumn + 3));
        return line;
    }
}
