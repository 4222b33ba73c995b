package io.sqlprovider.internal.result;

import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.internal.result.mapping.ObjectCreation;
import io.sqlprovider.internal.result.mapping.RowShape;
import io.sqlprovider.internal.result.mapping.ValueSource;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Reads the object of one {@link RowShape} from a row. Thread-safe.
 *
 * <p>It starts with an {@link ObjectBuilder}, which costs nothing to set up. It changes to generated code once it has
 * read enough rows to make generating a class worthwhile.
 */
final class RowReader {
    /** Generating a class takes about as long as generated code saves on a few thousand rows. */
    private static final int WARM_ROWS = 2000;

    final RowShape shape;
    final RowShape.Link[] links;
    final RowKey key;
    final ObjectBuilder builder;
    /** The setting {@code returnInstanceForEmptyRow}: whether a row of nulls still gives an object. */
    final boolean keepsEmpty;

    private final boolean leaves;
    private final RowReader[] all;
    private final RowShape.@Nullable Choice choice;
    private final ValueSource.@Nullable Column scalar;
    // Races on these two only delay or repeat the generation. Generated code has no state to publish.
    private @Nullable RowCode code;
    private int coldRows;

    RowReader(RowShape shape, RowReader[] all, Settings settings) {
        this.shape = shape;
        this.all = all;
        this.links = shape.links().toArray(new RowShape.Link[0]);
        this.keepsEmpty = settings.returnInstanceForEmptyRow();
        this.key = new RowKey(shape.key(), keepsEmpty && !shape.model().slots().isEmpty());
        this.builder = new ObjectBuilder(shape, all, settings);
        this.choice = shape.choice();
        this.leaves = links.length == 0 && choice == null && key.integerColumn != null;
        this.scalar = shape.creation() instanceof ObjectCreation.Scalar one ? one.column() : null;
    }

    /** Whether its objects have no children and no discriminator, and one integer column as their key. */
    boolean readsLeaves() {
        return leaves;
    }

    /** Whether a join keeps an object for which the row had no value. */
    boolean countsEmpty() {
        return keepsEmpty && builder.constructsEmpty();
    }

    RowReader readerOf(RowShape other) {
        return all[other.number()];
    }

    boolean discriminates() {
        return choice != null;
    }

    /** Returns the reader that discriminators choose for this row. */
    RowReader choose(ResultSet row) {
        return choice == null ? this : follow(row, new ArrayList<>());
    }

    private RowReader follow(ResultSet row, List<RowReader> passed) {
        RowShape next =
                choice == null ? null : choice.cases().get(String.valueOf(ColumnValues.read(choice.column(), row)));
        if (next == null) {
            return this;
        }
        RowReader reader = readerOf(next);
        if (reader.choice == null || passed.contains(reader)) {
            return reader;
        }
        passed.add(reader);
        return reader.follow(row, passed);
    }

    /** Reads the next rows, at most {@code limit}, as {@link #readWhole} does. */
    void readAll(ResultSet rows, int limit, ReadState state, List<@Nullable Object> results) throws SQLException {
        RowCode warm = choice == null ? code : null;
        RowState row = state.row;
        for (int left = limit; left > 0 && rows.next(); left--) {
            if (warm == null) {
                results.add(readWhole(rows, state));
            } else {
                Object value = run(warm, rows, row, RowCode.UNREAD);
                results.add(row.found || keepsEmpty ? value : null);
            }
        }
    }

    /** Reads an object that is not part of a join. Returns null if the row has no value for it. */
    @Nullable
    Object readWhole(ResultSet row, ReadState state) throws SQLException {
        Object value = choose(row).read(row, state, RowCode.UNREAD);
        return state.row.found || keepsEmpty ? value : null;
    }

    /**
     * Reads the object without its links, and notes in {@code state} whether the row had a value for it.
     *
     * @param id the number that {@link #key} has read from this row, or {@link RowCode#UNREAD}
     */
    @Nullable
    Object read(ResultSet row, ReadState state, long id) throws SQLException {
        RowCode warm = code;
        return warm == null ? readCold(row, state) : run(warm, row, state.row, id);
    }

    private @Nullable Object run(RowCode warm, ResultSet row, RowState state, long id) {
        try {
            return warm.read(row, state, id);
        } catch (Exception e) {
            throw builder.failure(state.step, e);
        }
    }

    private @Nullable Object readCold(ResultSet row, ReadState state) throws SQLException {
        if (scalar != null) {
            Object value = ColumnValues.read(scalar, row);
            state.row.found = value != null;
            return value;
        }
        if (coldRows < WARM_ROWS && ++coldRows == WARM_ROWS) {
            generate();
        }
        return builder.build(builder.capture(row, state), state);
    }

    private void generate() {
        try {
            code = RowCodeWriter.write(shape, builder::construct);
        } catch (ReflectiveOperationException | RuntimeException | Error e) {
            // Some runtimes cannot define classes, and a native image throws an Error for it. The builder gives the
            // same results.
            LoggerFactory.getLogger(RowReader.class)
                    .warn(
                            "Rows of {} are read without generated code, which is slower.",
                            shape.model().type().getName(),
                            e);
        }
    }
}
