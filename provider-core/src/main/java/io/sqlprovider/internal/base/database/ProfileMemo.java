package io.sqlprovider.internal.base.database;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.dialect.KeyRules;
import io.sqlprovider.dialect.ValueRules;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Spares the commonest calls, which bind a null or a date or ask for a key, the look-up of their connection's dialect.
 * Thread-safe.
 *
 * <p>It remembers only where the data source has one database, and only a profile that does these things as plain JDBC
 * does. A session may still be opened on a connection to another database, which then gets plain JDBC at worst. For any
 * other question use {@link Profiles#choose}.
 */
public final class ProfileMemo {
    private final @Nullable Dialect configured;
    private final boolean hasOneDatabase;

    // The record is immutable, so a race at worst looks the profile up again.
    private @Nullable Remembered remembered;

    public ProfileMemo(@Nullable Dialect configured, @Nullable DataSource dataSource) {
        this.configured = configured;
        this.hasOneDatabase = dataSource != null && Profiles.isPlain(dataSource, configured);
    }

    public ValueRules values(Statement statement) throws SQLException {
        Profile known = recall(statement);
        return known != null
                ? known
                : Objects.requireNonNull(
                        remember(statement, Profiles.answering(Dialect::values, configured, statement.getConnection()))
                                .values());
    }

    public KeyRules keys(Connection connection) throws SQLException {
        Profile known = recall(connection);
        return known != null
                ? known
                : remember(connection, Profiles.choose(configured, connection)).keys();
    }

    /** Another class of connection or statement shows that it came from elsewhere. */
    private @Nullable Profile recall(Object jdbcObject) {
        Remembered known = remembered;
        return known != null && known.jdbcClass == jdbcObject.getClass() ? known.profile : null;
    }

    private Dialect remember(Object jdbcObject, Dialect dialect) {
        if (hasOneDatabase && dialect instanceof Profile profile && profile.followsPlainJdbc()) {
            remembered = new Remembered(jdbcObject.getClass(), profile);
        }
        return dialect;
    }

    private record Remembered(Class<?> jdbcClass, Profile profile) {}
}
