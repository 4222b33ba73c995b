package io.sqlprovider.internal.base.database;

import com.github.benmanes.caffeine.cache.Caffeine;
import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.dialect.ValueRules;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Tells a type handler, which sees only a statement or its result, how values are to be bound and read. */
public final class StatementDialects {
    /** Until a configured dialect has rules for values, no statement is looked for, and the map is never made. */
    private static final AtomicBoolean ANY_ATTACHED = new AtomicBoolean();

    private StatementDialects() {}

    /** Makes the handlers of a statement follow the configured dialect, if that has rules for values. */
    public static void attach(Statement statement, @Nullable Dialect configured) throws SQLException {
        if (configured != null && configured.values() != null) {
            ValueRules rules = Objects.requireNonNull(
                    configured.forConnection(statement.getConnection()).values());
            Attached.RULES.put(statement, rules);
            // A wrapper that leaves result sets as they are makes them lead to the driver's own statement.
            if (statement.isWrapperFor(Statement.class)) {
                Attached.RULES.put(statement.unwrap(Statement.class), rules);
            }
            if (!ANY_ATTACHED.get()) {
                ANY_ATTACHED.set(true);
            }
        }
    }

    /** Returns the attached rules, or else those of the connection's profile. It sends no SQL. */
    public static ValueRules rulesOf(@Nullable Statement statement) throws SQLException {
        if (statement == null) {
            return Profiles.standard();
        }
        ValueRules attached = ANY_ATTACHED.get() ? Attached.RULES.get(statement) : null;
        return attached != null ? attached : Profiles.detect(statement.getConnection());
    }

    private static final class Attached {
        static final Map<Statement, ValueRules> RULES = Caffeine.newBuilder()
                .weakKeys()
                .executor(Runnable::run)
                .<Statement, ValueRules>build()
                .asMap();
    }
}
