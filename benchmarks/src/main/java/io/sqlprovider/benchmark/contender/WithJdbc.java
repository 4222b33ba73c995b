package io.sqlprovider.benchmark.contender;

import io.sqlprovider.benchmark.data.Account;
import io.sqlprovider.benchmark.data.AccountExample;
import io.sqlprovider.benchmark.data.AccountExample.Criteria;
import io.sqlprovider.benchmark.data.AccountExample.Criterion;
import io.sqlprovider.benchmark.data.AccountRecord;
import io.sqlprovider.benchmark.data.Basket;
import io.sqlprovider.benchmark.data.Filter;
import io.sqlprovider.benchmark.data.Line;
import io.sqlprovider.benchmark.data.Signup;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Hand-written JDBC: the measure of all others. */
final class WithJdbc implements Statements {
    private static final String BASKETS = """
            select b.id, b.owner, b.shop, l.id as line_id, l.product, l.quantity, l.price
            from basket b join line l on l.basket_id = b.id where b.size = ? order by b.id, l.id""";

    private final DataSource pool;
    private final Crud crud;

    WithJdbc(DataSource pool) {
        this.pool = pool;
        this.crud = new CrudWithJdbc(pool);
    }

    @Override
    public Account byKey(long id) throws SQLException {
        try (Connection connection = pool.getConnection()) {
            return JdbcRows.byKey(connection, id);
        }
    }

    @Override
    public Account byKeyWithoutAutoCommit(long id) throws SQLException {
        try (Connection connection = pool.getConnection()) {
            connection.setAutoCommit(false);
            Account account = JdbcRows.byKey(connection, id);
            connection.setAutoCommit(true);
            return account;
        }
    }

    @Override
    public Account byArguments(long id, int minAge, String notIn) throws SQLException {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement =
                        connection.prepareStatement(AccountSql.BY_KEY + " and age >= ? and city <> ?")) {
            statement.setLong(1, id);
            statement.setInt(2, minAge);
            statement.setString(3, notIn);
            return JdbcRows.one(statement);
        }
    }

    @Override
    public Account glued(long id, long stamp) throws SQLException {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(AccountSql.glued(id, stamp))) {
            return JdbcRows.one(statement);
        }
    }

    @Override
    public Account halfGlued(long id, long stamp) throws SQLException {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement =
                        connection.prepareStatement(AccountSql.BY_KEY + " and visits > -" + stamp)) {
            statement.setLong(1, id);
            return JdbcRows.one(statement);
        }
    }

    @Override
    public List<Account> beans(int count) throws SQLException {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(AccountSql.FIRST)) {
            statement.setInt(1, count);
            return JdbcRows.all(statement);
        }
    }

    @Override
    public List<AccountRecord> records(int count) throws SQLException {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(AccountSql.FIRST)) {
            statement.setInt(1, count);
            try (ResultSet row = statement.executeQuery()) {
                List<AccountRecord> records = new ArrayList<>();
                while (row.next()) {
                    records.add(new AccountRecord(
                            row.getLong(1),
                            row.getString(2),
                            row.getString(3),
                            row.getInt(4),
                            row.getBigDecimal(5),
                            row.getBoolean(6),
                            row.getObject(7, LocalDateTime.class),
                            row.getString(8),
                            row.getDouble(9),
                            row.getInt(10)));
                }
                return records;
            }
        }
    }

    @Override
    public List<Map<String, Object>> maps(int count) throws SQLException {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(AccountSql.FIRST)) {
            statement.setInt(1, count);
            try (ResultSet row = statement.executeQuery()) {
                ResultSetMetaData columns = row.getMetaData();
                String[] labels = new String[columns.getColumnCount()];
                for (int i = 0; i < labels.length; i++) {
                    labels[i] = columns.getColumnLabel(i + 1);
                }
                List<Map<String, Object>> maps = new ArrayList<>();
                while (row.next()) {
                    Map<String, Object> map = new HashMap<>();
                    for (int i = 0; i < labels.length; i++) {
                        map.put(labels[i], row.getObject(i + 1));
                    }
                    maps.add(map);
                }
                return maps;
            }
        }
    }

    @Override
    public List<Account> search(Filter filter) throws SQLException {
        String name = filter.getName() == null || filter.getName().isEmpty() ? null : filter.getName();
        StringBuilder sql = new StringBuilder(256).append(AccountSql.SELECT).append(" where ");
        sql.append(name == null ? "" : "name <> ? and ")
                .append(filter.getCity() == null ? "" : "city = ? and ")
                .append(filter.getMinAge() == null ? "" : "age >= ? and ")
                .append(filter.getMaxAge() == null ? "" : "age <= ? and ")
                .append(filter.getActive() == null ? "" : "active = ? and ")
                .append("id in (?");
        for (int i = 1; i < filter.getIds().size(); i++) {
            sql.append(",?");
        }
        sql.append(") order by id");
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql.toString())) {
            int index = 0;
            if (name != null) {
                statement.setString(++index, name);
            }
            if (filter.getCity() != null) {
                statement.setString(++index, filter.getCity());
            }
            if (filter.getMinAge() != null) {
                statement.setInt(++index, filter.getMinAge());
            }
            if (filter.getMaxAge() != null) {
                statement.setInt(++index, filter.getMaxAge());
            }
            if (filter.getActive() != null) {
                statement.setBoolean(++index, filter.getActive());
            }
            for (long id : filter.getIds()) {
                statement.setLong(++index, id);
            }
            return JdbcRows.all(statement);
        }
    }

    /** The rows are sorted by basket, so a changed key is all that marks a new one. */
    @Override
    public List<Basket> baskets(int size) throws SQLException {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(BASKETS)) {
            statement.setInt(1, size);
            try (ResultSet row = statement.executeQuery()) {
                List<Basket> baskets = new ArrayList<>();
                List<Line> lines = null;
                long current = 0;
                while (row.next()) {
                    long id = row.getLong(1);
                    if (lines == null || id != current) {
                        current = id;
                        lines = new ArrayList<>();
                        baskets.add(JdbcRows.basket(row, id, lines));
                    }
                    lines.add(JdbcRows.line(row, 4));
                }
                return baskets;
            }
        }
    }

    @Override
    public int update(long id, String city, int visits) throws SQLException {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement =
                        connection.prepareStatement("update signup set city = ?, visits = ? where id = ?")) {
            statement.setString(1, city);
            statement.setInt(2, visits);
            statement.setLong(3, id);
            return statement.executeUpdate();
        }
    }

    @Override
    public int insert(Signup signup) throws SQLException {
        return crud.insertSelective(signup);
    }

    @Override
    public Account byConditions(@Nullable Long id, @Nullable Integer minAge, @Nullable String notIn)
            throws SQLException {
        StringJoiner sql =
                new StringJoiner(" and ", AccountSql.SELECT + " where ", "").setEmptyValue(AccountSql.SELECT);
        if (id != null) {
            sql.add("id = ?");
        }
        if (minAge != null) {
            sql.add("age >= ?");
        }
        if (notIn != null) {
            sql.add("city <> ?");
        }
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql.toString())) {
            int index = 0;
            if (id != null) {
                statement.setLong(++index, id);
            }
            if (minAge != null) {
                statement.setInt(++index, minAge);
            }
            if (notIn != null) {
                statement.setString(++index, notIn);
            }
            return JdbcRows.one(statement);
        }
    }

    @Override
    public List<Account> byExample(AccountExample example) throws SQLException {
        StringBuilder sql = new StringBuilder(256).append(AccountSql.SELECT);
        List<Object> values = new ArrayList<>();
        String beforeGroup = " where (";
        for (Criteria group : example.getOredCriteria()) {
            if (group.isValid()) {
                String before = beforeGroup;
                for (Criterion criterion : group.getCriteria()) {
                    write(criterion, sql.append(before), values);
                    before = " and ";
                }
                sql.append(')');
                beforeGroup = " or (";
            }
        }
        if (example.getOrderByClause() != null) {
            sql.append(" order by ").append(example.getOrderByClause());
        }
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql.toString())) {
            for (int i = 0; i < values.size(); i++) {
                statement.setObject(i + 1, values.get(i));
            }
            return JdbcRows.all(statement);
        }
    }

    private static void write(Criterion criterion, StringBuilder sql, List<Object> values) {
        sql.append(criterion.getCondition());
        if (criterion.getValue() instanceof List<?> list) {
            sql.append(" (?").append(",?".repeat(list.size() - 1)).append(')');
            values.addAll(list);
        } else if (criterion.getValue() != null) {
            sql.append(" ?");
            values.add(criterion.getValue());
            if (criterion.getSecondValue() != null) {
                sql.append(" and ?");
                values.add(criterion.getSecondValue());
            }
        }
    }

    /** The select of the lines is prepared once. */
    @Override
    public List<Basket> basketsOneByOne(int count) throws SQLException {
        try (Connection connection = pool.getConnection();
                PreparedStatement parents =
                        connection.prepareStatement("select id, owner, shop from basket where id <= ? order by id");
                PreparedStatement children = connection.prepareStatement(
                        "select id, product, quantity, price from line where basket_id = ? order by id")) {
            parents.setInt(1, count);
            try (ResultSet row = parents.executeQuery()) {
                List<Basket> baskets = new ArrayList<>();
                while (row.next()) {
                    long id = row.getLong(1);
                    baskets.add(JdbcRows.basket(row, id, linesOf(children, id)));
                }
                return baskets;
            }
        }
    }

    private static List<Line> linesOf(PreparedStatement statement, long basket) throws SQLException {
        statement.setLong(1, basket);
        try (ResultSet row = statement.executeQuery()) {
            List<Line> lines = new ArrayList<>();
            while (row.next()) {
                lines.add(JdbcRows.line(row, 1));
            }
            return lines;
        }
    }

    @Override
    public int insertInBatch(List<Signup> signups) throws SQLException {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(CrudWithJdbc.INSERT)) {
            connection.setAutoCommit(false);
            for (Signup signup : signups) {
                CrudWithJdbc.bind(statement, signup);
                statement.addBatch();
            }
            int count = statement.executeBatch().length;
            connection.commit();
            return count;
        }
    }
}
