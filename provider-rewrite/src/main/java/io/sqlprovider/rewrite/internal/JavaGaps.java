package io.sqlprovider.rewrite.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.java.tree.Comment;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.Space;
import org.openrewrite.java.tree.Statement;
import org.openrewrite.java.tree.TextComment;

/** Removes lines of Java together with the comments that describe them. */
final class JavaGaps {
    private JavaGaps() {}

    static J.Block without(J.Block block, Predicate<Statement> goes) {
        List<Statement> kept = new ArrayList<>();
        Space removed = null;
        for (Statement statement : block.getStatements()) {
            Space prefix = removed == null ? statement.getPrefix() : across(removed, statement.getPrefix());
            removed = goes.test(statement) ? prefix : null;
            if (removed == null) {
                kept.add(statement.withPrefix(prefix));
            }
        }
        if (removed == null) {
            return kept.size() == block.getStatements().size() ? block : block.withStatements(kept);
        }
        Gap<Comment> end = gap(block.getEnd());
        return block.withStatements(kept).withEnd(space(gap(removed).across(end).closing(end.end())));
    }

    /** Returns the space that is left when the line between two spaces is removed. */
    static Space across(Space before, Space after) {
        return space(gap(before).across(gap(after)));
    }

    /** Returns two spaces as one, with the comments of both. */
    static Space join(Space left, Space next) {
        if (!left.getComments().isEmpty()) {
            return left.withComments(ListUtils.concatAll(left.getComments(), next.getComments()));
        }
        boolean leftIsWider =
                left.getWhitespace().length() > next.getWhitespace().length();
        return leftIsWider || left.isEmpty() ? next.withWhitespace(left.getWhitespace()) : next;
    }

    private static Gap<Comment> gap(Space space) {
        List<Gap.Note<Comment>> notes = new ArrayList<>();
        String whitespace = space.getWhitespace();
        for (Comment comment : space.getComments()) {
            notes.add(new Gap.Note<>(whitespace, comment, comment instanceof TextComment text ? text.getText() : ""));
            whitespace = comment.getSuffix();
        }
        return new Gap<>(notes, whitespace);
    }

    private static Space space(Gap<Comment> gap) {
        List<Comment> comments = new ArrayList<>();
        String whitespace = gap.end();
        for (int i = gap.notes().size() - 1; i >= 0; i--) {
            comments.add(0, gap.notes().get(i).comment().withSuffix(whitespace));
            whitespace = gap.notes().get(i).space();
        }
        return Space.build(whitespace, comments);
    }
}
