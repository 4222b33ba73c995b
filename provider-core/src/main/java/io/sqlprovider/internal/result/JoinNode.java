package io.sqlprovider.internal.result;

import io.sqlprovider.internal.result.mapping.MapModel;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One object of a join. Among its {@link JoinSiblings}, nodes with the same reader and key are equal. */
final class JoinNode {
    final @Nullable JoinNode parent;
    final RowReader reader;
    /** Whether later rows can be recognised as this object's. */
    final boolean identified;

    final long number;
    private final @Nullable Object other;
    /** The object, or null while there is none: it is built late, or lies outside the row bounds. */
    @Nullable
    Object value;
    /** The values of its first row, until it is built late. */
    @Nullable
    Object @Nullable [] captured;
    /** One for each of its shape's links. Null for a node that takes no children. */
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

    /** Returns the nearest of this node and those around it that was read with a result map, or null. */
    @SuppressWarnings("ReferenceEquality") // each result map has one model
    @Nullable
    JoinNode nearest(MapModel model) {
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
