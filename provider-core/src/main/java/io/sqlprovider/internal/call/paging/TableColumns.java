package io.sqlprovider.internal.call.paging;

import io.sqlprovider.internal.base.sqltext.TokenKind;
import io.sqlprovider.internal.base.sqltext.Tokens;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Traces the columns of a select's result, and its order keys, back to columns of its tables. */
final class TableColumns {

    private final ParsedSelect query;
    private final QueryTokens source;

    TableColumns(ParsedSelect query) {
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
        TokenRange expression = item.expression();
        if (!item.star()) {
            SelectItem sameName = expression.size() == 1 ? query.aliased(expression.from()) : null;
            boolean plain = item.isColumn(source) && (sameName == null || sameName.equals(item));
            return plain ? source.text(expression).toString() : null;
        }
        ParsedSelect.Label label = query.labels().get(column);
        if (expression.size() == 1) {
            return labelled(label.name()) == 1 ? label.sql() : null;
        }
        return source.tokens.is(expression.to() - 1, '*')
                ? source.text(expression.from(), expression.to() - 1) + label.sql()
                : null;
    }

    /** Returns SQL that means the same as an order key but needs no select list, or null if that is not certain. */
    @Nullable
    SqlFragment orderedBy(TokenRange key) throws SQLException {
        Tokens tokens = source.tokens;
        int first = key.from();
        if (key.size() == 1 && tokens.kind(first) == TokenKind.NUMBER) {
            long position = source.number(first);
            return position < 1 || position > query.labels().size() ? null : textOf(behind((int) position - 1));
        }
        if (source.hasKeyword(key, "select") || !RowExpressions.dependsOnOneRow(source, key)) {
            return null;
        }
        SqlFragment sql = new SqlFragment("");
        int copied = first;
        boolean hasName = false;
        for (int i = first; i < key.to(); i++) {
            hasName |= tokens.isName(i);
            if (source.isBareName(i) && labelled(tokens.name(i)) > 0) {
                String column = namedBy(i, key.size() == 1);
                if (column == null) {
                    return null;
                }
                sql.add(source.text(copied, i)).add(key.size() == 1 ? column : " " + column + " ");
                copied = i + 1;
            }
        }
        return hasName ? sql.add(source.text(copied, key.to())) : null;
    }

    /** Returns the table column that a label in an order key stands for, or null if it could mean something else. */
    private @Nullable String namedBy(int token, boolean wholeKey) throws SQLException {
        Tokens tokens = source.tokens;
        String name = tokens.name(token);
        int column = query.column(name);
        SelectItem item = itemOf(column);
        // A label can be spelled like a keyword of an expression, as the year in EXTRACT(year FROM …) is.
        if (item == null || labelled(name) > 1 || (!wholeKey && RowExpressions.mayBeKeyword(source, token))) {
            return null;
        }
        String behind = behind(column);
        if (behind == null || !item.hasAlias()) {
            return behind;
        }
        // Quotes can make an alias differ from a name by its case alone.
        boolean sameName = tokens.text(item.label()).equals(tokens.text(token))
                || (tokens.kind(token) == TokenKind.WORD && tokens.kind(item.label()) == TokenKind.WORD);
        // Within an expression, databases disagree on whether an alias or a table's column of that name is meant.
        boolean unambiguous =
                wholeKey || tokens.name(item.expression().to() - 1).equalsIgnoreCase(name) || !tablesHave(name);
        return sameName && unambiguous ? behind : null;
    }

    private boolean tablesHave(String name) throws SQLException {
        return query.probe(query.start().add("SELECT * ").add(query.from())).columns().stream()
                .anyMatch(column -> column.label().equalsIgnoreCase(name));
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
                SqlFragment star = query.start().add("SELECT ").add(source.text(item.expression()));
                end += query.probe(star.add(" ").add(query.from())).columns().size();
            }
            if (column < end) {
                return item;
            }
        }
        return null;
    }

    private static @Nullable SqlFragment textOf(@Nullable String column) {
        return column == null ? null : new SqlFragment(column);
    }
}
