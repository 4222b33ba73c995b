package io.sqlprovider.internal.result;

import io.sqlprovider.internal.result.mapping.RowShape;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One link of one node: the children it has had, and what takes the next. */
final class JoinBranch {
    final RowShape.Link link;
    final JoinSiblings siblings;
    /** Whether the link names columns of which one must have a value. */
    final boolean guarded;
    /** Null where no row can add a child: its columns are not selected, or an ancestor is meant. */
    @Nullable
    RowReader reader;
    /** The enclosing node that the link refers back to. */
    @Nullable
    JoinNode ancestor;
    /** The property's own collection, where it has one. */
    @Nullable
    Collection<@Nullable Object> collection;
    /** The children, where objects are built late. */
    @Nullable
    List<JoinNode> waiting;

    JoinBranch(RowShape.Link link, JoinSiblings siblings) {
        this.link = link;
        this.siblings = siblings;
        this.guarded = !link.guards().isEmpty();
    }
}
