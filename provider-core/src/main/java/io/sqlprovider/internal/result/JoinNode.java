package io.sqlprovider.internal.result;

import io.sqlprovider.internal.result.mapping.ResultMapModel;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One object of a join. Two sibling nodes are equal if they have the same reader and the same key. */
final class JoinNode {
    final @Nullable JoinNode parent;
    final RowReader reader;
    /** Whether it has a key by which later rows can be recognised as belonging to it. */
    final boolean identified;

    final long number;
    private final @Nullable Object other;
    /** The object. Null until a deferred build, and for a result that the row bounds leave out. */
    @Nullable
    Object value;
    /** The values of its first row, kept for a {@link DeferredJoinBuilder}. */
    @Nullable
    Object @Nullable [] captured;
    /** One branch for each link of its shape, or null if it takes no children. */
    JoinBranch @Nullable [] branches;
    /** The sibling that was added before it. */
    @Nullable
    JoinNode previous;

    JoinNode(@Nullable JoinNode parent, RowReader reader, boolean identified, RowKey.Value key) {
        this.parent = parent;
        this.reader = reader;
        this.identified = identified;
        this.number = key.number;
        this.other = key.other;
    }

    boolean is(RowReader reader, RowKey.Value key) {
        return number == key.number && this.reader == reader && identified && Objects.equals(other, key.other);
    }

    /** Returns this node or its closest ancestor that was read with the given result map, or null. */
    @SuppressWarnings("ReferenceEquality") // each result map has one model
    @Nullable
    JoinNode nearest(ResultMapModel model) {
        JoinNode node = this;
        while (node != null && node.reader.shape.model() != model) {
            node = node.parent;
        }
        return node;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof JoinNode that
                && number == that.number
                && reader == that.reader
                && Objects.equals(other, that.other);
    }

    @Override
    public int hashCode() {
        return other == null ? Long.hashCode(number) : other.hashCode();
    }
}
