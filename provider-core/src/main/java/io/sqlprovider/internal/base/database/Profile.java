package io.sqlprovider.internal.base.database;

import io.sqlprovider.dialect.ConnectionRules;
import io.sqlprovider.dialect.DescribeRules;
import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.dialect.ErrorRules;
import io.sqlprovider.dialect.KeyRules;
import io.sqlprovider.dialect.PagingRules;
import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.dialect.ValueRules;
import io.sqlprovider.dialect.WriteRules;
import io.sqlprovider.internal.base.sqltext.Tokens;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A built-in dialect, which answers every topic in one class. This class itself is standard SQL and plain JDBC. The
 * profile of a database extends it, overrides what differs, and is listed in {@link Profiles}.
 */
public class Profile
        implements Dialect, ValueRules, KeyRules, PagingRules, WriteRules, ErrorRules, ConnectionRules, DescribeRules {
    /** A name that cannot be a bound value which a message quotes. */
    static final String PLAIN_NAME = "([\\p{L}_][\\p{L}\\w.$]{0,127})";

    Profile() {}

    @Override
    public String name() {
        return "Standard";
    }

    /** What the database's drivers give as {@code getDatabaseProductName()}. Users may also choose the profile by these. */
    List<String> productNames() {
        return List.of(name());
    }

    /** The product names of other databases that this one's connections may report. {@link #isBehind} tells them apart. */
    List<String> borrowedNames() {
        return List.of();
    }

    /** Whether this database is behind a connection that reports one of the borrowed names. It must send no SQL. */
    boolean isBehind(DatabaseMetaData metaData) throws SQLException {
        return false;
    }

    /** Returns the profile for a connection that has one of the product names, where the driver makes a difference. */
    Profile forDriver(DatabaseMetaData metaData) throws SQLException {
        return this;
    }

    @Override
    public Syntax syntax() {
        return Syntax.standard();
    }

    /** Assuming that an alias may be meant is the cautious answer. */
    @Override
    public boolean has(PagingRules.Trait trait) {
        return trait == PagingRules.Trait.CONDITIONS_SEE_ALIASES
                || trait == PagingRules.Trait.ORDER_EXPRESSIONS_SEE_ALIASES;
    }

    @Override
    public boolean has(KeyRules.Trait trait) {
        return false;
    }

    @Override
    public final PagingRules paging() {
        return this;
    }

    @Override
    public final KeyRules keys() {
        return this;
    }

    @Override
    public final WriteRules writes() {
        return this;
    }

    @Override
    public final ValueRules values() {
        return this;
    }

    @Override
    public final ErrorRules errors() {
        return this;
    }

    @Override
    public final ConnectionRules connections() {
        return this;
    }

    @Override
    public final DescribeRules describing() {
        return this;
    }

    /** Whether common nulls, local dates and the names of key columns need no special treatment, and keys are never stale. */
    boolean followsPlainJdbc() {
        return false;
    }

    /** Whether a text is a query that stores its result nowhere. */
    final boolean isPlainQuery(String sql) {
        Tokens tokens = Tokens.of(sql, syntax());
        return tokens.is(0, "select") && IntStream.range(0, tokens.size()).noneMatch(i -> tokens.is(i, "into"));
    }

    /** Returns the first group of a pattern in a failure's message, or null. */
    static @Nullable String find(Pattern pattern, SQLException failure) {
        Matcher found = pattern.matcher(String.valueOf(failure.getMessage()));
        return found.find() ? found.group(1) : null;
    }

    /** Returns an interface of the driver behind a connection, or null for another driver or a wrapper that hides it. */
    static @Nullable Class<?> driverInterface(Connection connection, String name) {
        try {
            Class<?> type = Class.forName(
                    name, false, connection.unwrap(Connection.class).getClass().getClassLoader());
            return connection.isWrapperFor(type) ? type : null;
        } catch (ClassNotFoundException | SQLException otherDriver) {
            return null;
        }
    }

    @Override
    public String toString() {
        return name();
    }
}
