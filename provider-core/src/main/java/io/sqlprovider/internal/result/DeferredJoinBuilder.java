package io.sqlprovider.internal.result;

import io.sqlprovider.internal.result.mapping.ResultProperty;
import io.sqlprovider.internal.result.mapping.RowShape;
import io.sqlprovider.session.ObjectFactory;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Builds one result of a join after all its rows are read, children first. A constructor that takes a collection needs
 * this, and so does an array property, since neither can be added to later.
 */
final class DeferredJoinBuilder {
    private final ReadState state;
    private final ObjectFactory objects;
    /** Assignments that point from a child back to an enclosing object. They run last, when that object exists. */
    private final List<Runnable> backReferences = new ArrayList<>();

    DeferredJoinBuilder(ReadState state, ObjectFactory objects) {
        this.state = state;
        this.objects = objects;
    }

    @Nullable
    Object result(JoinNode root) {
        Object value = build(root);
        backReferences.forEach(Runnable::run);
        return value;
    }

    private @Nullable Object build(JoinNode node) {
        @Nullable Object[] values = node.captured;
        if (values == null) {
            return null;
        }
        JoinBranch[] branches = Objects.requireNonNullElse(node.branches, new JoinBranch[0]);
        for (int i = 0; i < branches.length; i++) {
            if (branches[i].link.property() == null) {
                node.reader.builder.supply(values, i, valueOf(branches[i].link, children(branches[i])));
            }
        }
        Object value = node.reader.builder.build(values, state);
        node.value = value;
        for (JoinBranch branch : branches) {
            ResultProperty property = branch.link.property();
            if (value == null || property == null) {
                continue;
            }
            if (branch.ancestor != null) {
                backReferences.add(() -> set(value, property, branch.link, children(branch)));
            } else {
                set(value, property, branch.link, children(branch));
            }
        }
        return value;
    }

    private void set(Object owner, ResultProperty property, RowShape.Link link, List<@Nullable Object> children) {
        Class<?> container = link.container();
        Collection<@Nullable Object> collection =
                container != null && container.isArray() ? null : Containers.open(owner, property, container, objects);
        if (collection != null) {
            collection.addAll(children);
        } else if (container != null || !children.isEmpty()) {
            property.set(owner, valueOf(link, children));
        }
    }

    private List<@Nullable Object> children(JoinBranch branch) {
        List<@Nullable Object> children = new ArrayList<>();
        if (branch.ancestor != null) {
            children.add(branch.ancestor.value);
        }
        Objects.requireNonNull(branch.waiting).forEach(child -> children.add(build(child)));
        children.removeIf(Objects::isNull);
        return children;
    }

    private @Nullable Object valueOf(RowShape.Link link, List<@Nullable Object> children) {
        Class<?> container = link.container();
        if (container != null) {
            return Containers.convert(children, container, "The join", objects);
        }
        return children.isEmpty() ? null : children.get(children.size() - 1);
    }
}
