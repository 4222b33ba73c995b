package io.sqlprovider.internal.result;

import io.sqlprovider.internal.result.mapping.ResultMapTraits;
import io.sqlprovider.session.RowBounds;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Turns the rows of a join into complete results. With {@code resultOrdered}, each result's rows are together, so a
 * result is complete when the next one begins. Otherwise none is complete before the last row. Row bounds count
 * results, not rows.
 */
final class JoinedRows implements ResultStream {
    /** Is called for each new result, while the result set is on that result's first row. */
    interface Listener {
        void run() throws SQLException;
    }

    private final RowReader root;
    private final ResultSet rows;
    private final boolean ordered;
    private final JoinGraph graph;
    private final RowKey.Value key = new RowKey.Value();
    private final Deque<JoinNode> begun = new ArrayDeque<>();
    private @Nullable Listener listener;
    private int toSkip;
    private long toTake;
    private boolean ended;
    /** Whether the result set is on a row that has not been read yet. */
    private boolean rowWaits;

    private @Nullable Object current;

    JoinedRows(
            RowReader root,
            ResultMapTraits traits,
            ResultSet rows,
            RowBounds bounds,
            boolean ordered,
            ReadState state) {
        this.root = root;
        this.rows = rows;
        this.ordered = ordered;
        this.graph = new JoinGraph(rows, state, traits.buildsDeferred());
        this.toSkip = bounds.getOffset();
        this.toTake = bounds.getLimit() == RowBounds.NO_ROW_LIMIT ? Long.MAX_VALUE : bounds.getLimit();
    }

    void onNewResult(Listener listener) {
        this.listener = listener;
    }

    @Override
    public boolean advance() throws SQLException {
        while (true) {
            while (begun.isEmpty() && !ended && toTake > 0) {
                readRows();
            }
            JoinNode next = begun.poll();
            current = next == null ? null : graph.finish(next);
            if (current != null || next == null || !ordered) {
                return next != null;
            }
            // With resultOrdered, an empty row gives no result, so it must not count towards the limit.
            toTake++;
        }
    }

    /** Reads the rows of one result under {@code resultOrdered}, and otherwise all rows. */
    private void readRows() throws SQLException {
        boolean any = false;
        JoinSiblings results = new JoinSiblings();
        while (rowWaits || rows.next()) {
            rowWaits = false;
            RowReader reader = root.choose(rows);
            boolean identified = reader.key.read(rows, key);
            JoinNode node = identified ? results.find(reader, key) : null;
            if (node != null) {
                graph.extend(node);
            } else if (ordered && any) {
                rowWaits = true;
                return;
            } else {
                node = new JoinNode(null, reader, identified, key);
                begin(node, results);
                any = true;
            }
            // A key of 0 may be a null, which identifies nothing.
            if (node.branches != null && node.number != 0 && !root.discriminates()) {
                rowWaits = graph.extendWhileKeyRepeats(node);
                if (!rowWaits) {
                    break;
                }
            }
        }
        ended = true;
    }

    private void begin(JoinNode node, JoinSiblings results) throws SQLException {
        if (toSkip > 0 || toTake <= 0) {
            toSkip = Math.max(0, toSkip - 1);
            results.add(node);
            return;
        }
        if (listener != null) {
            listener.run();
        }
        toTake--;
        begun.add(node);
        if (graph.begin(node)) {
            results.add(node);
        }
    }

    @Override
    public @Nullable Object current() {
        return current;
    }
}
