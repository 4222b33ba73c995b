package io.sqlprovider.internal.call.paging;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.internal.compile.script.RenderedSql;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The connection on which the queries of a page are about to run. */
public interface QueryProbes {

    Dialect dialect() throws SQLException;

    /** What is known of the texts that earlier calls paged. */
    SelectOutlines outlines();

    /** Runs a query for its columns and at most one row. Within one paged call, the same SQL is sent only once. */
    Probe probe(RenderedSql query) throws SQLException;

    /** Runs a query, and returns whether two of its rows have the same values in these columns, counted from 0. */
    boolean repeats(RenderedSql query, List<Integer> columns) throws SQLException;

    /** Runs a query for all its values, as text. Within one paged call, the same SQL is sent only once. */
    List<List<@Nullable String>> rows(RenderedSql query) throws SQLException;

    /** What a probe found. */
    record Probe(List<Column> columns, boolean hasRows) {}

    /** A column of a result set, whose type is one of {@link java.sql.Types}. */
    record Column(String label, int type, String typeName, int scale) {}
}
