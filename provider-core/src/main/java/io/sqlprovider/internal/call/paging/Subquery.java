package io.sqlprovider.internal.call.paging;

import io.sqlprovider.dialect.PagingRules;
import io.sqlprovider.internal.base.sqltext.TokenKind;
import io.sqlprovider.internal.base.sqltext.Tokens;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A query as a table called {@code t}, whose columns have distinct names, and whose order can be repeated outside it.
 * What the query orders by without selecting it becomes a further column, which {@link #outputs} leaves out again.
 */
final class Subquery {
    private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}\\p{N}_]{1,60}");

    private final ParsedSelect query;
    private final QueryTokens source;
    private final List<ParsedSelect.Label> labels;
    private final boolean renamed;
    private final List<SqlFragment> added = new ArrayList<>();
    private final List<SqlFragment> ownOrder = new ArrayList<>();

    private Subquery(ParsedSelect query) throws SQLException {
        this.query = query;
        this.source = query.source;
        this.labels = query.labels();
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        this.renamed = !labels.stream()
                .allMatch(label -> seen.add(label.name())
                        && PLAIN_NAME.matcher(label.name()).matches());
    }

    static Subquery unordered(ParsedSelect query) throws SQLException {
        return new Subquery(query);
    }

    /** Returns the query with its order. Of a {@code DISTINCT} query's order, only selected columns are kept. */
    static Subquery ordered(ParsedSelect query) throws SQLException {
        // A further column could make more rows distinct.
        boolean mayAddColumns =
                !query.isDistinct() || query.rules.has(PagingRules.Trait.DISTINCT_ROWS_INCLUDE_ORDER_KEYS);
        Subquery subquery = new Subquery(query);
        for (TokenRange key : query.source.split(query.clauses.order())) {
            if (!subquery.carry(key, mayAddColumns)) {
                break;
            }
        }
        return subquery;
    }

    private boolean carry(TokenRange key, boolean mayAddColumns) throws SQLException {
        int end = source.withoutDirection(key).to();
        end -= source.isKeyword(end - 2, "collate", "using") ? 2 : 0;
        TokenRange expression = new TokenRange(key.from(), end);
        SqlFragment direction = query.clause(new TokenRange(end, key.to()));
        int column = selected(expression);
        if (column >= 0) {
            ownOrder.add(new SqlFragment(column(column)).add(direction));
        } else if (query.isCompound()) {
            ownOrder.add(overColumns(expression).add(direction));
        } else if (mayAddColumns) {
            ownOrder.add(new SqlFragment(column(labels.size() + added.size())).add(direction));
            added.add(withoutAliases(expression));
        } else {
            return false;
        }
        return true;
    }

    /** Returns the column that an order key stands for, or -1. */
    private int selected(TokenRange key) throws SQLException {
        Tokens tokens = source.tokens;
        if (key.size() == 1 && tokens.kind(key.from()) == TokenKind.NUMBER) {
            long position = source.number(key.from());
            return position <= labels.size() ? (int) position - 1 : -1;
        }
        List<SelectItem> items = query.items;
        SelectItem alias = key.size() == 1 ? query.aliased(key.from()) : null;
        for (int i = 0; i < items.size(); i++) {
            if (alias != null
                    ? alias.equals(items.get(i))
                    : source.same(key, items.get(i).expression())) {
                if (items.subList(0, i).stream().noneMatch(SelectItem::star)) {
                    return i;
                }
                boolean beforeStar = items.subList(i, items.size()).stream().anyMatch(SelectItem::star);
                return beforeStar ? -1 : labels.size() - (items.size() - i);
            }
        }
        return source.isPath(key) && (key.size() == 1 || query.isCompound() || isOfFirstStar(key))
                ? query.column(tokens.name(key.to() - 1))
                : -1;
    }

    /** Whether the key is {@code p.x} and the select list starts with {@code p.*}. */
    private boolean isOfFirstStar(TokenRange key) {
        TokenRange first = query.items.get(0).expression();
        return query.items.get(0).star()
                && source.same(new TokenRange(key.from(), key.to() - 1), new TokenRange(first.from(), first.to() - 1));
    }

    /** An expression over the labels of a union, as one over this table's columns. */
    private SqlFragment overColumns(TokenRange expression) throws SQLException {
        SqlFragment text = new SqlFragment("");
        int copied = expression.from();
        for (int i = copied; i < expression.to(); i++) {
            int column = source.isBareName(i) ? query.column(source.tokens.name(i)) : -1;
            if (column >= 0) {
                text.add(source.text(copied, i)).add(" " + column(column) + " ");
                copied = i + 1;
            }
        }
        return text.add(source.text(copied, expression.to()));
    }

    /** A select list cannot use its own aliases, as an order can. In a subquery, a name is first one of its tables'. */
    private SqlFragment withoutAliases(TokenRange expression) {
        Tokens tokens = source.tokens;
        SqlFragment text = new SqlFragment("");
        int copied = expression.from();
        int i = copied;
        while (i < expression.to()
                && (query.rules.has(PagingRules.Trait.ORDER_EXPRESSIONS_SEE_ALIASES) || expression.size() == 1)) {
            SelectItem item = query.aliased(i);
            if (item != null) {
                text.add(source.text(copied, i))
                        .add(" (")
                        .add(source.text(item.expression()))
                        .add(") ");
                copied = i + 1;
            }
            i = (tokens.is(i, '(') && tokens.is(i + 1, "select") ? tokens.closing(i) : i) + 1;
        }
        return text.add(source.text(copied, expression.to()));
    }

    /** The name of a column, without {@code t}. */
    String name(int column) {
        return renamed || column >= labels.size()
                ? DerivedTable.nameOf(column)
                : labels.get(column).sql();
    }

    String column(int column) {
        return "t." + name(column);
    }

    /** The select list that gives the query's own columns under their own labels. */
    String outputs() {
        return IntStream.range(0, labels.size())
                .mapToObj(i -> column(i) + (renamed ? " AS " + labels.get(i).sql() : ""))
                .collect(Collectors.joining(", "));
    }

    /** The keys of a sort, and then those of the query's own order. */
    List<SqlFragment> order(List<SortKey> sort) {
        List<SqlFragment> keys = new ArrayList<>();
        sort.forEach(key -> keys.add(new SqlFragment(key.on(column(key.column())))));
        boolean mustDiffer = query.rules.has(PagingRules.Trait.ORDER_KEYS_MUST_DIFFER);
        ownOrder.stream()
                .filter(own -> !mustDiffer || sort.stream().noneMatch(key -> repeats(own, key)))
                .forEach(keys::add);
        return keys;
    }

    private boolean repeats(SqlFragment own, SortKey key) {
        return !key.lowerCase()
                && own.toString().matches(Pattern.quote(column(key.column())) + "(?i)(\\s+(asc|desc))?\\s*");
    }

    /** The query with its added columns, and with its order only if that chooses its rows. */
    DerivedTable table(boolean locking) {
        SqlFragment more = new SqlFragment("");
        for (int i = 0; i < added.size(); i++) {
            more.add(", ").add(added.get(i)).add(" AS " + DerivedTable.nameOf(labels.size() + i));
        }
        SqlFragment inner = query.nested(more);
        if (query.dependsOnOrder()) {
            inner.orderBy(query.order()).add(query.clause(query.clauses.limit()));
        }
        if (locking) {
            inner.add(query.clause(query.clauses.lock()));
        }
        return new DerivedTable(query, inner, renamed ? labels.size() + added.size() : 0);
    }
}
