package io.sqlprovider.internal.result;

import io.sqlprovider.internal.result.mapping.ResultProperty;
import io.sqlprovider.internal.result.mapping.RowShape;
import io.sqlprovider.internal.result.mapping.ValueSource;
import io.sqlprovider.session.ObjectFactory;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Merges each row of a join into the tree of objects that earlier rows began. */
final class JoinGraph {
    private final ResultSet row;
    private final ReadState state;
    private final ObjectFactory objects;
    /** Whether rows are only captured now, for a {@link DeferredJoinBuilder} to build from when all are read. */
    private final boolean deferred;

    private final RowKey.Value key = new RowKey.Value();

    JoinGraph(ResultSet row, ReadState state, boolean deferred) {
        this.row = row;
        this.state = state;
        this.objects = state.compiler.models().settings().objectFactory();
        this.deferred = deferred;
    }

    /** Reads the first row of a new node. Returns false if the row has no value for the node or for its children. */
    boolean begin(JoinNode node) throws SQLException {
        RowReader reader = node.reader;
        boolean found;
        if (deferred) {
            @Nullable Object[] captured = reader.builder.capture(row, state);
            node.captured = captured;
            found = ObjectBuilder.anyValue(captured);
        } else {
            node.value = reader.read(row, state, node.identified ? node.number : RowCode.UNREAD);
            if (node.value == null) {
                return false;
            }
            found = state.row.found;
        }
        if (reader.links.length > 0) {
            found |= beginBranches(node);
        }
        if (found || reader.countsEmpty()) {
            return true;
        }
        node.value = null;
        node.captured = null;
        node.branches = null;
        return false;
    }

    private boolean beginBranches(JoinNode node) throws SQLException {
        RowShape.Link[] links = node.reader.links;
        JoinBranch[] branches = new JoinBranch[links.length];
        for (int i = 0; i < links.length; i++) {
            branches[i] = new JoinBranch(links[i]);
            open(node, branches[i]);
            trackChildren(node, branches, i);
        }
        node.branches = branches;
        state.enter(node.reader.shape);
        boolean added = extend(node);
        state.leave();
        return added;
    }

    /**
     * Gives a branch the means to recognise its children. Two links with the same result map and column prefix share them.
     * As on MyBatis, a child then goes only to the link that meets it first.
     */
    private void trackChildren(JoinNode node, JoinBranch[] branches, int position) {
        JoinBranch branch = branches[position];
        if (branch.reader == null) {
            return;
        }
        LeafKeys leaves = null;
        JoinSiblings siblings = null;
        for (int i = 0; i < position; i++) {
            if (branches[i].link.target() == branch.link.target()) {
                leaves = leaves != null ? leaves : branches[i].leaves;
                siblings = siblings != null ? siblings : branches[i].siblings;
            }
        }
        if (node.identified && !deferred && branch.waiting == null && branch.reader.readsLeaves()) {
            branch.leaves = leaves != null ? leaves : new LeafKeys();
        } else {
            branch.siblings = siblings != null ? siblings : new JoinSiblings();
        }
    }

    private void open(JoinNode node, JoinBranch branch) {
        RowShape.Link link = branch.link;
        RowShape target = link.target();
        ResultProperty property = link.property();
        JoinNode ancestor = target != null && link.mayBeAncestor() ? node.nearest(target.model()) : null;
        branch.ancestor = ancestor;
        branch.reader = target == null || ancestor != null ? null : node.reader.readerOf(target);
        if (node.value == null || property == null) {
            branch.waiting = new ArrayList<>();
        } else if (ancestor != null) {
            Containers.attach(node.value, property, link.container(), Objects.requireNonNull(ancestor.value), objects);
        } else {
            branch.collection = Containers.open(node.value, property, link.container(), objects);
        }
    }

    /** Reads the row's children of a node, and returns whether one of them is new. */
    boolean extend(JoinNode node) throws SQLException {
        JoinBranch[] branches = node.branches;
        boolean added = false;
        for (int i = 0; branches != null && i < branches.length; i++) {
            JoinBranch branch = branches[i];
            RowReader reader = branch.reader;
            if (reader != null && (!branch.hasNotNullColumns || anyHasValue(branch.link.notNullColumns()))) {
                added |= branch.leaves != null
                        ? addLeaf(node, branch, reader, branch.leaves)
                        : addChild(node, branch, reader.choose(row));
            }
        }
        return added;
    }

    /**
     * Moves on through the rows for as long as they have the integer key of this result, as most do in a sorted join. Returns
     * true on the first row with another key, and false if the rows ran out.
     */
    boolean extendWhileKeyRepeats(JoinNode result) throws SQLException {
        RowKey resultKey = result.reader.key;
        JoinBranch[] branches = Objects.requireNonNull(result.branches);
        // The usual join has one collection of leaves, so what it needs is looked up once.
        JoinBranch only = branches[0];
        RowReader reader = only.reader;
        LeafKeys leaves = branches.length == 1 && !only.hasNotNullColumns ? only.leaves : null;
        while (row.next()) {
            if (resultKey.readInteger(row) != result.number) {
                return true;
            } else if (reader != null && leaves != null) {
                addLeaf(result, only, reader, leaves);
            } else {
                extend(result);
            }
        }
        return false;
    }

    private boolean addChild(JoinNode node, JoinBranch branch, RowReader reader) throws SQLException {
        JoinSiblings siblings = Objects.requireNonNull(branch.siblings);
        boolean identified = node.identified && reader.key.read(row, key);
        JoinNode known = identified ? siblings.find(reader, key) : null;
        if (known != null) {
            extend(known);
            return false;
        }
        JoinNode child = new JoinNode(node, reader, identified, key);
        if (!begin(child)) {
            return false;
        }
        siblings.add(child);
        if (branch.waiting != null) {
            branch.waiting.add(child);
        } else {
            attach(node, branch, child.value);
        }
        return true;
    }

    /** The fast path for a child that has an integer id and no children of its own. It creates no node. */
    private boolean addLeaf(JoinNode parent, JoinBranch branch, RowReader reader, LeafKeys known) throws SQLException {
        long id = reader.key.readInteger(row);
        boolean identified = id != 0 || !row.wasNull();
        if (identified && known.contains(id)) {
            return false;
        }
        Object child = reader.read(row, state, id);
        if (child == null || !(state.row.found || reader.countsEmpty())) {
            return false;
        }
        if (identified) {
            known.add(id);
        }
        attach(parent, branch, child);
        return true;
    }

    private static void attach(JoinNode parent, JoinBranch branch, @Nullable Object child) {
        if (branch.collection != null) {
            branch.collection.add(child);
        } else {
            Objects.requireNonNull(branch.link.property()).set(Objects.requireNonNull(parent.value), child);
        }
    }

    /** Whether any column that the mapping's notNullColumn names has a value in this row. */
    private boolean anyHasValue(List<ValueSource.Column> notNullColumns) {
        for (int i = 0; i < notNullColumns.size(); i++) {
            if (ColumnValues.read(notNullColumns.get(i), row) != null) {
                return true;
            }
        }
        return false;
    }

    /** Returns the object of a result all of whose rows have been read. */
    @Nullable
    Object finish(JoinNode result) {
        return deferred ? new DeferredJoinBuilder(state, objects).result(result) : result.value;
    }
}
