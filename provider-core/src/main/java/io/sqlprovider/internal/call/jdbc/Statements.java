package io.sqlprovider.internal.call.jdbc;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.internal.base.database.Profiles;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.read.definition.KeyGeneration;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** What a statement's plan and the settings together ask of JDBC. */
public final class Statements {
    private Statements() {}

    public static Dialect dialect(Connection connection, StatementPlan plan) throws SQLException {
        return Profiles.choose(plan.settings().dialect(), connection);
    }

    public static @Nullable Integer fetchSize(StatementPlan plan) {
        return plan.getFetchSize() != null
                ? plan.getFetchSize()
                : plan.settings().defaultFetchSize();
    }

    public static boolean wantsKeys(StatementPlan plan) {
        return plan.definition().keys() instanceof KeyGeneration.Generated
                && !plan.keyPaths().isEmpty();
    }

    /** Returns the statement's time-out in seconds: 0 for no limit, and -1 where nothing says. */
    public static int timeout(StatementPlan plan, @Nullable Integer secondsLeft) {
        Integer seconds =
                plan.getTimeout() != null ? plan.getTimeout() : plan.settings().defaultStatementTimeout();
        if (secondsLeft != null && (seconds == null || seconds == 0 || secondsLeft < seconds)) {
            seconds = secondsLeft;
        }
        return seconds == null ? -1 : seconds;
    }

    /** Closes statements whose work is over. A failure to close changes no outcome, so it is only logged. */
    public static void discard(Statement statement) {
        try {
            statement.close();
        } catch (SQLException e) {
            LoggerFactory.getLogger(Statements.class).debug("Could not close a statement", e);
        }
    }
}
