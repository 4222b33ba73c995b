package io.sqlprovider.internal.call.jdbc;

import io.sqlprovider.internal.compile.plan.StatementPlan;
import java.sql.Statement;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The prepared statements that the {@code REUSE} executor keeps until its transaction ends. */
public final class ReusedStatements {
    /** Servers limit open statements, and text with glued-in values never repeats. */
    private static final int MOST_KEPT = 256;

    private final Map<Key, Statement> idle = new LinkedHashMap<>();

    /** Takes a statement out, so that a nested select with the same SQL cannot run over its open result set. */
    public @Nullable Statement take(StatementPlan plan, String sql) {
        return idle.remove(new Key(plan, sql));
    }

    public void keep(StatementPlan plan, String sql, Statement statement) {
        Statement twin = idle.put(new Key(plan, sql), statement);
        if (twin != null) {
            Statements.discard(twin);
        }
        if (idle.size() > MOST_KEPT) {
            Iterator<Statement> leastRecent = idle.values().iterator();
            Statements.discard(leastRecent.next());
            leastRecent.remove();
        }
    }

    public void closeAll() {
        idle.values().forEach(Statements::discard);
        idle.clear();
    }

    private record Key(StatementPlan plan, String sql) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && plan.preparesLike(that.plan) && sql.equals(that.sql);
        }

        @Override
        public int hashCode() {
            return 31 * plan.original().hashCode() + sql.hashCode();
        }
    }
}
