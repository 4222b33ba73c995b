package io.sqlprovider.internal.paging;

import io.sqlprovider.internal.lexer.TokenKind;
import io.sqlprovider.internal.lexer.Tokens;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Traces the columns of a select's result, and its order keys, back to columns of its tables. */
final class TableColumns {

    private final Query query;
    private final Source source;

    TableColumns(Query query) {
        this.query = query;
        this.source = query.source;
    }

    /** Returns the table column behind a result column, such as {@code a.id}, or null if it is computed or unknown. */
    @Nullable
    String behind(int column) throws SQLException {
        SelectItem item = itemOf(column);
        if (item == null) {
            return null;
        }
        Range expression = item.expression();
        if (!item.star()) {
            SelectItem sameName = expression.size() == 1 ? query.aliased(expression.from()) : null;
            boolean plain = item.isColumn(source) && (sameName == null || sameName.equals(item));
            return plain ? source.text(expression).toString() : null;
        }
        Query.Label label = query.labels().get(column);
        if (expression.size() == 1) {
            return labelled(label.name()) == 1 ? label.sql() : null;
        }
        return source.tokens.is(expression.to() - 1, '*')
                ? source.text(expression.from(), expression.to() - 1) + label.sql()
                : null;
    }

    /** Returns SQL that means the same as an order key but needs no select list, or null if that is not certain. */
    @Nullable
    SqlText orderedBy(Range key) throws SQLException {
        Tokens tokens = source.tokens;
        int first = key.from();
        if (key.size() == 1 && tokens.kind(first) == TokenKind.NUMBER) {
            long position = source.number(first);
            return position < 1 || position > query.labels().size() ? null : textOf(behind((int) position - 1));
        }
        if (key.size() == 1 && tokens.isName(first) && labelled(tokens.name(first)) > 0) {
            int column = query.column(tokens.name(first));
            return labelled(tokens.name(first)) == 1 && isSureToName(first, column) ? textOf(behind(column)) : null;
        }
        boolean hasName = false;
        for (int i = first; i < key.to(); i++) {
            if (tokens.is(i, "select") || (source.isBareName(i) && labelled(tokens.name(i)) > 0)) {
                return null;
            }
            hasName |= tokens.isName(i);
        }
        return hasName && RowExpressions.dependsOnOneRow(source, key) ? source.text(key) : null;
    }

    /** Quotes can make an alias differ from a name by its case alone. */
    private boolean isSureToName(int name, int column) throws SQLException {
        Tokens tokens = source.tokens;
        SelectItem item = itemOf(column);
        return item != null
                && (!item.hasAlias()
                        || tokens.text(item.label()).equals(tokens.text(name))
                        || (tokens.kind(name) == TokenKind.WORD && tokens.kind(item.label()) == TokenKind.WORD));
    }

    private long labelled(String name) throws SQLException {
        return query.labels().stream()
                .filter(label -> label.name().equalsIgnoreCase(name))
                .count();
    }

    private @Nullable SelectItem itemOf(int column) throws SQLException {
        List<SelectItem> items = query.items;
        int end = 0;
        for (int i = 0; i < items.size() && !query.isCompound(); i++) {
            SelectItem item = items.get(i);
            List<SelectItem> rest = items.subList(i + 1, items.size());
            if (!item.star()) {
                end++;
            } else if (rest.stream().noneMatch(SelectItem::star)) {
                end = query.labels().size() - rest.size();
            } else if (query.isGrouped() || query.conditionsMayUseAliases()) {
                return null;
            } else {
                SqlText star = query.start().add("SELECT ").add(source.text(item.expression()));
                end += query.probe(star.add(" ").add(query.from())).columns().size();
            }
            if (column < end) {
                return item;
            }
        }
        return null;
    }

    private static @Nullable SqlText textOf(@Nullable String column) {
        return column == null ? null : new SqlText(column);
    }
}
