package io.sqlprovider.internal.call.paging;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.host.PageSpec;
import io.sqlprovider.sql.StatementType;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one call wants of its select, and what it has learned of the total. Used once. */
public abstract class Paging {
    protected static final long UNKNOWN = -1;

    /** Databases have been seen to ignore the offset of a query that merges rows, so its later pages tell no total. */
    private static final Pattern MERGES_ROWS =
            Pattern.compile("\\b(distinct|distinctrow|group)\\b", Pattern.CASE_INSENSITIVE);

    protected final StatementPlan plan;

    protected Paging(StatementPlan plan) {
        this.plan = plan;
        boolean procedure = plan.getStatementType() == StatementType.CALLABLE;
        if (procedure
                || plan.isDirtySelect()
                || plan.definition().resultMaps().size() > 1
                || plan.getResultSets() != null) {
            throw new ExecutorException(plan + ": it cannot be paged or sorted, because it "
                    + (procedure
                            ? "calls a procedure."
                            : plan.isDirtySelect() ? "changes data." : "has several result sets."));
        }
    }

    /** Reads the page's results, and the total if that is wanted. */
    public abstract List<@Nullable Object> read(PageReader reader) throws SQLException;

    /** Counts if that is wanted, and returns the query for a stream of the page's results. */
    public abstract PageQuery.Rows stream(PageReader reader) throws SQLException;

    /** Returns the list for the caller, given the one that came out of the interceptors. */
    public abstract List<@Nullable Object> finish(List<@Nullable Object> results);

    /** Whether several rows make up one result, so that the page is one of whole parents. */
    protected final boolean isPagedByParents() {
        return ParentMapping.of(plan) != null;
    }

    /** Returns the total if a page of this many results tells it, or else {@link #UNKNOWN}. */
    protected final long totalFrom(PageReader reader, PageSpec page, int results) {
        if (page.limit() == PageSpec.ALL || (results == 0 && page.offset() == 0)) {
            return results;
        }
        if (page.offset() > 0 && MERGES_ROWS.matcher(reader.sql()).find()) {
            return UNKNOWN;
        }
        // A join that is paged by rows may merge some of them, so that a full page looks short.
        boolean mayMerge = plan.results().isJoined() && !isPagedByParents();
        return results > 0 && results < page.limit() && !mayMerge ? page.offset() + results : UNKNOWN;
    }
}
