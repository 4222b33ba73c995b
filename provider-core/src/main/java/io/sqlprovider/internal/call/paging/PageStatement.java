package io.sqlprovider.internal.call.paging;

import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.host.PageSpec;
import io.sqlprovider.internal.result.NestedSelects;
import io.sqlprovider.internal.result.ResultStream;
import io.sqlprovider.session.RowBounds;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The SQL to send for a page or a count, and what is left to do while its result set is read. */
public final class PageStatement {

    private enum Kind {
        RESULTS,
        COUNT_IN_SQL,
        COUNT_WHILE_READING
    }

    private final Kind kind;
    private final RenderedSql sql;
    private final long skip;
    private final long take;

    private PageStatement(Kind kind, RenderedSql sql, long skip, long take) {
        this.kind = kind;
        this.sql = sql;
        this.skip = skip;
        this.take = take;
    }

    /** The SQL gives exactly the page. */
    static PageStatement exact(RenderedSql sql) {
        return cutWhileReading(sql, 0, PageSpec.ALL);
    }

    /** The page is a part of the SQL's results. */
    static PageStatement cutWhileReading(RenderedSql sql, long skip, long take) {
        return new PageStatement(Kind.RESULTS, sql, skip, take);
    }

    /** The SQL gives the total as its one value. */
    static PageStatement countedInSql(RenderedSql sql) {
        return new PageStatement(Kind.COUNT_IN_SQL, sql, 0, PageSpec.ALL);
    }

    /** The total is the number of the SQL's results. */
    static PageStatement countedWhileReading(RenderedSql sql) {
        return new PageStatement(Kind.COUNT_WHILE_READING, sql, 0, PageSpec.ALL);
    }

    public RenderedSql sql() {
        return sql;
    }

    /** Whether rows may arrive that are not kept, so that the driver should not load them all at once. */
    public boolean discardsRows() {
        return kind == Kind.COUNT_WHILE_READING || skip > 0 || take != PageSpec.ALL;
    }

    /** Reads and closes the result set. A count is a list of one number. */
    public List<@Nullable Object> readAll(StatementPlan plan, Statement statement, ResultSet rows, NestedSelects nested)
            throws SQLException {
        if (kind == Kind.RESULTS && !discardsRows()) {
            return plan.results().readAll(statement, rows, RowBounds.DEFAULT, nested);
        }
        List<@Nullable Object> results = new ArrayList<>();
        try (rows) {
            if (kind == Kind.COUNT_IN_SQL) {
                results.add(rows.next() ? rows.getLong(1) : 0L);
            } else if (kind == Kind.COUNT_WHILE_READING) {
                results.add(count(plan, rows, nested));
            } else {
                ResultStream page = stream(plan, rows, nested);
                page.addAllTo(results);
            }
        }
        return results;
    }

    /** Returns the page's results. The caller closes the result set. */
    public ResultStream stream(StatementPlan plan, ResultSet rows, NestedSelects nested) throws SQLException {
        if (!leavesOutEmptyResults(plan)) {
            return plan.results().stream(rows, new RowBounds(capped(skip), capped(take)), nested);
        }
        // Row bounds would count the empty results among those that they skip.
        ResultStream all = plan.results().stream(rows, RowBounds.DEFAULT, nested);
        return new ResultStream() {
            private long read;

            @Override
            public boolean advance() throws SQLException {
                while (read - skip < take && all.advance()) {
                    if (read++ >= skip) {
                        return true;
                    }
                }
                return false;
            }

            @Override
            public @Nullable Object current() {
                return all.current();
            }
        };
    }

    private static long count(StatementPlan plan, ResultSet rows, NestedSelects nested) throws SQLException {
        long count = 0;
        if (leavesOutEmptyResults(plan)) {
            ResultStream all = plan.results().stream(rows, RowBounds.DEFAULT, nested);
            while (all.advance()) {
                count++;
            }
        } else if (plan.results().isJoined()) {
            count = plan.results().countParents(rows);
        } else {
            while (rows.next()) {
                count++;
            }
        }
        return count;
    }

    private static boolean leavesOutEmptyResults(StatementPlan plan) {
        return plan.isResultOrdered() && plan.results().isJoined();
    }

    private static int capped(long amount) {
        return (int) Math.min(amount, Integer.MAX_VALUE);
    }
}
