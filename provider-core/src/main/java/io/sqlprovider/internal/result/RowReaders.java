package io.sqlprovider.internal.result;

import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.internal.result.mapping.ResolvedMapping;
import io.sqlprovider.internal.result.mapping.ResultMapTraits;
import io.sqlprovider.session.ObjectFactory;
import io.sqlprovider.session.RowBounds;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads whole result sets of one column layout with one result map. It has a {@link RowReader} for that result map, and
 * one for each that is nested in it. Thread-safe.
 */
final class RowReaders {
    private final ResolvedMapping mapping;
    private final ResultMapTraits traits;
    private final RowReader root;
    private final ObjectFactory objects;

    RowReaders(ResolvedMapping mapping, ResultMapTraits traits, Settings settings) {
        this.mapping = mapping;
        this.traits = traits;
        RowReader[] all = new RowReader[mapping.shapes().size()];
        for (int i = 0; i < all.length; i++) {
            all[i] = new RowReader(mapping.shapes().get(i), all, settings);
        }
        this.root = all[0];
        this.objects = settings.objectFactory();
    }

    ResolvedMapping mapping() {
        return mapping;
    }

    List<@Nullable Object> readAll(ResultSet rows, RowBounds bounds, boolean ordered, ReadState state)
            throws SQLException {
        List<@Nullable Object> results = Containers.newList(objects);
        if (traits.joined()) {
            new JoinedRows(root, traits, rows, bounds, ordered, state).addAllTo(results);
        } else if (skip(rows, bounds)) {
            root.readAll(rows, bounds.getLimit(), state, results);
        }
        return results;
    }

    /** Passes each result to the receiver, with the text that the given columns have in the result's first row. */
    void readWithMatchColumns(
            ResultSet rows,
            List<String> columns,
            ReadState state,
            BiConsumer<List<@Nullable String>, @Nullable Object> receiver)
            throws SQLException {
        if (traits.joined()) {
            JoinedRows joined = new JoinedRows(root, traits, rows, RowBounds.DEFAULT, false, state);
            List<List<@Nullable String>> matchValues = new ArrayList<>();
            joined.onNewResult(() -> matchValues.add(LaterResultSets.texts(rows, columns)));
            for (int i = 0; joined.advance(); i++) {
                receiver.accept(matchValues.get(i), joined.current());
            }
        } else {
            while (rows.next()) {
                receiver.accept(LaterResultSets.texts(rows, columns), root.readWhole(rows, state));
            }
        }
    }

    ResultStream stream(ResultSet rows, RowBounds bounds, boolean ordered, ReadState state) throws SQLException {
        if (traits.joined()) {
            return new JoinedRows(root, traits, rows, bounds, ordered, state);
        }
        int limit = skip(rows, bounds) ? bounds.getLimit() : 0;
        return new ResultStream() {
            // A stream may be longer than any int.
            private long left = limit == RowBounds.NO_ROW_LIMIT ? Long.MAX_VALUE : limit;
            private @Nullable Object current;

            @Override
            public boolean advance() throws SQLException {
                boolean more = left > 0 && rows.next();
                left = more ? left - 1 : 0;
                current = more ? root.readWhole(rows, state) : null;
                return more;
            }

            @Override
            public @Nullable Object current() {
                return current;
            }
        };
    }

    long countParents(ResultSet rows) throws SQLException {
        JoinSiblings seen = new JoinSiblings();
        RowKey.Value key = new RowKey.Value();
        long count = 0;
        while (rows.next()) {
            RowReader reader = root.choose(rows);
            boolean identified = reader.key.read(rows, key);
            if (!identified || seen.find(reader, key) == null) {
                seen.add(new JoinNode(null, reader, identified, key));
                count++;
            }
        }
        return count;
    }

    /** Skips the offset. Returns false if the rows ran out, since some drivers then throw on another {@code next()}. */
    private static boolean skip(ResultSet rows, RowBounds bounds) throws SQLException {
        for (int i = bounds.getOffset(); i > 0; i--) {
            if (!rows.next()) {
                return false;
            }
        }
        return true;
    }
}
