package io.sqlprovider.internal.base.database;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.dialect.ValueRules;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Finds the {@link ValueRules} for the statements of one configuration. Thread-safe. */
public final class ValueBinder {
    /** A type handler sees only a statement, so a configured dialect reaches it this way. Others never set it. */
    private static final ThreadLocal<@Nullable ValueRules> CONFIGURED = new ThreadLocal<>();

    /** Null unless the configured dialect has rules for values. */
    private final @Nullable Dialect configured;

    private final boolean hasOneDatabase;

    // The record is immutable, so a race at worst looks the rules up again.
    private @Nullable Remembered remembered;

    public ValueBinder(@Nullable Dialect configured, @Nullable DataSource dataSource) {
        this.configured = configured != null && configured.values() != null ? configured : null;
        this.hasOneDatabase = dataSource != null && Profiles.isPlain(dataSource, configured);
    }

    /** Returns the rules for a type handler's statement. It sends no SQL. */
    public static ValueRules rulesOf(@Nullable Statement statement) throws SQLException {
        ValueRules rules = CONFIGURED.get();
        if (rules != null) {
            return rules;
        }
        return statement == null ? Profiles.standard() : Profiles.detect(statement.getConnection());
    }

    /**
     * Nulls and dates are common, so their rules are looked up only once where the data source has one database. A session
     * can still be opened on a connection to another, so only rules that bind these as plain JDBC does are remembered.
     */
    public ValueRules rules(Statement statement) throws SQLException {
        Remembered known = remembered;
        if (known != null && known.statementClass == statement.getClass()) {
            return known.rules;
        }
        Dialect dialect = Profiles.choose(configured, statement.getConnection());
        ValueRules rules = Objects.requireNonNull(dialect.values());
        if (hasOneDatabase && dialect instanceof Profile profile && profile.bindsPlainly()) {
            remembered = new Remembered(statement.getClass(), rules);
        }
        return rules;
    }

    /** Whether type handlers must be called through {@link #withRules}. */
    public boolean isConfigured() {
        return configured != null;
    }

    /** Calls a type handler so that it sees the configured dialect. */
    public void withRules(Statement statement, HandlerCall call) throws SQLException {
        ValueRules outer = CONFIGURED.get();
        CONFIGURED.set(Profiles.choose(configured, statement.getConnection()).values());
        try {
            call.run();
        } finally {
            CONFIGURED.set(outer);
        }
    }

    /** A call of a type handler. */
    public interface HandlerCall {
        void run() throws SQLException;
    }

    private record Remembered(Class<?> statementClass, ValueRules rules) {}
}
