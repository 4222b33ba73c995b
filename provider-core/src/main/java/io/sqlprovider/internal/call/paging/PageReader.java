package io.sqlprovider.internal.call.paging;

import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the queries of one paged call, whose select has been rendered and has passed the interceptors. */
public interface PageReader {
    /** The list may be a cache's own, and must not be changed. */
    List<@Nullable Object> rows(PageQuery.Rows query) throws SQLException;

    /** Runs the select's own count statement if it has one, and otherwise the query. */
    long count(PageQuery.Count query) throws SQLException;

    boolean hasOwnCount();

    /** Runs the query, whether or not the select has a count statement. */
    long countResults(PageQuery.Count query) throws SQLException;

    /** Runs another select with this call's parameter. Returns null if the id names no select that only reads. */
    @Nullable
    List<@Nullable Object> select(String id);

    /** The select's SQL, without the page's limit. */
    String sql();
}
