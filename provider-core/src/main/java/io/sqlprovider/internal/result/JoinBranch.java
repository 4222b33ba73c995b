package io.sqlprovider.internal.result;

import io.sqlprovider.internal.result.mapping.RowShape;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One association or collection of one {@link JoinNode}: the children found so far, and where the next one goes. */
final class JoinBranch {
    final RowShape.Link link;

    /** Whether the mapping has a {@code notNullColumn}. */
    final boolean hasNotNullColumns;
    /** The reader of the children. Null if their columns are not selected, or if {@link #ancestor} is set. */
    @Nullable
    RowReader reader;
    /** The enclosing node that the link refers back to, such as a post's blog, or null. */
    @Nullable
    JoinNode ancestor;
    /** The collection that the owner's property holds, or null if the property takes one object. */
    @Nullable
    Collection<@Nullable Object> collection;
    /** The children that wait for a {@link DeferredJoinBuilder}, or null if each is attached as it is read. */
    @Nullable
    List<JoinNode> waiting;

    /** The children so far, where each has a node. */
    @Nullable
    JoinSiblings siblings;

    /** The ids of the children so far, where they need no nodes. See {@link RowReader#readsLeaves}. */
    @Nullable
    LeafKeys leaves;

    JoinBranch(RowShape.Link link) {
        this.link = link;
        this.hasNotNullColumns = !link.notNullColumns().isEmpty();
    }
}
