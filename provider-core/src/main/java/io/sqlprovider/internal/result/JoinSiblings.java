package io.sqlprovider.internal.result;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The children of one parent, or the top-level results, so that a later row can find its object by key.
 *
 * <p>Most parents have few children, or get them in the order of their ids. Neither case needs a hash table, so one is
 * built only when a look-up would otherwise walk a long list.
 */
final class JoinSiblings {
    private static final int LONGEST_WALK = 16;

    private @Nullable JoinNode last;
    private int size;
    private long highest = Long.MIN_VALUE;
    private @Nullable Map<JoinNode, JoinNode> index;

    @Nullable
    JoinNode find(RowReader reader, RowKey.Value key) {
        if (last == null || key.number > highest) {
            return null;
        }
        if (last.is(reader, key)) {
            return last;
        }
        if (size > LONGEST_WALK) {
            return index().get(new JoinNode(null, reader, true, key));
        }
        JoinNode node = last.previous;
        while (node != null && !node.is(reader, key)) {
            node = node.previous;
        }
        return node;
    }

    void add(JoinNode node) {
        if (node.identified) {
            node.previous = last;
            last = node;
            size++;
            highest = Math.max(highest, node.number);
            if (index != null) {
                index.put(node, node);
            }
        }
    }

    private Map<JoinNode, JoinNode> index() {
        if (index == null) {
            index = new HashMap<>();
            for (JoinNode node = last; node != null; node = node.previous) {
                index.put(node, node);
            }
        }
        return index;
    }
}
