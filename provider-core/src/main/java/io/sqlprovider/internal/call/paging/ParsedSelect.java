package io.sqlprovider.internal.call.paging;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.dialect.PagingRules;
import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.internal.base.sqltext.TokenKind;
import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.internal.compile.script.RenderedSql;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What paging needs to know of one rendered select. */
final class ParsedSelect {
    final QueryTokens source;
    final Clauses clauses;
    final Dialect dialect;
    final PagingRules rules;
    final QueryProbes database;

    final List<SelectItem> items;

    private final SelectOutline outline;
    private final Map<String, TableDescription> descriptions = new HashMap<>();

    private @Nullable List<Label> labels;

    ParsedSelect(RenderedSql rendered, QueryProbes database) throws SQLException {
        this.database = database;
        this.dialect = database.dialect();
        this.rules = dialect.paging();
        this.outline = database.outlines().of(rendered, dialect.syntax());
        this.source = outline.tokens().withValuesOf(rendered);
        this.clauses = outline.clauses();
        this.items = outline.items();
    }

    /** Whether the body is anything but one select with its own select list. */
    boolean isCompound() {
        return outline.compound();
    }

    boolean isDistinct() {
        return outline.distinct();
    }

    boolean isGrouped() {
        return outline.grouped();
    }

    /** Whether the query selects from one named table or view. */
    boolean readsOneTable() {
        return !outline.compound()
                && !hasWith()
                && IntStream.range(outline.listEnd(), outline.where())
                        .noneMatch(i -> source.tokens.is(i, ',')
                                || source.tokens.is(i, '(')
                                || source.isKeyword(i, "join", "straight_join"));
    }

    /**
     * Whether the query is {@code SELECT … FROM tables WHERE … ORDER BY …} and nothing more. A further condition then
     * removes rows and changes no other, and {@code FROM} and {@code WHERE} mean the same under any select list.
     */
    boolean isPlainJoin() {
        Tokens tokens = source.tokens;
        if (outline.compound()
                || outline.grouped()
                || outline.hasFurtherClause()
                || hasWith()
                || dependsOnOrder()
                || !clauses.lock().isEmpty()) {
            return false;
        }
        boolean countsRows = IntStream.range(0, tokens.size())
                .anyMatch(i -> (tokens.is(i, '@') && tokens.isName(i + 1)) || tokens.is(i, "rownum"));
        return tokens.is(outline.listEnd(), "from")
                && !countsRows
                && !source.hasKeyword(new TokenRange(outline.listEnd(), outline.where()), "select", "values", "table")
                && !conditionsMayUseAliases()
                && items.stream().allMatch(item -> RowExpressions.dependsOnOneRow(source, item.expression()));
    }

    /** What stands between {@code FROM} and {@code WHERE}. It is empty unless the query only joins and filters tables. */
    TokenRange tables() {
        boolean plain = !outline.compound()
                && !outline.grouped()
                && !outline.hasFurtherClause()
                && !hasWith()
                && source.tokens.is(outline.listEnd(), "from");
        return plain ? new TokenRange(outline.listEnd() + 1, outline.where()) : TokenRange.NONE;
    }

    /** What follows {@code WHERE} in a query that has {@link #tables}. */
    TokenRange condition() {
        return outline.where() < clauses.body().to()
                ? new TokenRange(outline.where() + 1, clauses.body().to())
                : TokenRange.NONE;
    }

    TableDescription describe(String table) throws SQLException {
        TableDescription description = descriptions.get(table);
        if (description == null) {
            description = TableDescription.of(this, table);
            descriptions.put(table, description);
        }
        return description;
    }

    /** Whether a name after the select list may be one of its aliases. */
    boolean conditionsMayUseAliases() {
        Tokens tokens = source.tokens;
        for (int i = outline.listEnd();
                rules.has(PagingRules.Trait.CONDITIONS_SEE_ALIASES)
                        && i < clauses.body().to();
                i++) {
            for (SelectItem item : items) {
                // An item whose label is unknown may still end in an alias.
                int alias = item.label() < 0 && !item.star() ? item.expression().to() - 1 : item.label();
                if ((item.hasAlias() || item.label() < 0)
                        && source.isBareName(i)
                        && tokens.name(i).equalsIgnoreCase(tokens.name(alias))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the database is sure to take the query after {@code FROM}. */
    boolean canBeSubquery() {
        return rules.has(PagingRules.Trait.BOUND_COLUMNS_IN_SUBQUERY)
                || IntStream.range(clauses.body().from(), outline.listEnd())
                        .noneMatch(i -> source.tokens.kind(i) == TokenKind.PARAMETER);
    }

    /** Whether another order would give other rows. */
    boolean dependsOnOrder() {
        return outline.picksRows() || outline.distinctOn() || !clauses.limit().isEmpty();
    }

    /** Returns the query's limit, which may be none, or null if that cannot be said in numbers. */
    @Nullable
    OwnLimit ownLimit() {
        return outline.picksRows() ? null : OwnLimit.of(source, clauses.limit());
    }

    /** Whether the number of rows is sure to be the same with any other select list. */
    boolean rowsAreThoseOfFrom() {
        if (outline.compound()
                || outline.distinct()
                || outline.grouped()
                || dependsOnOrder()
                || !source.tokens.is(outline.listEnd(), "from")) {
            return false;
        }
        // Any function may aggregate or return a set.
        return !outline.listHasParentheses() && !conditionsMayUseAliases();
    }

    /** Returns the item whose alias a token is, or null. */
    @Nullable
    SelectItem aliased(int token) {
        if (source.isBareName(token)) {
            for (SelectItem item : items) {
                if (item.hasAlias() && source.tokens.name(item.label()).equalsIgnoreCase(source.tokens.name(token))) {
                    return item;
                }
            }
        }
        return null;
    }

    /** Starts a statement with the query's {@code WITH} clause, which so stays outermost. */
    SqlFragment start() {
        int first = clauses.body().from();
        while (source.tokens.is(first - 1, '(')) {
            first--;
        }
        return source.before(first);
    }

    boolean hasWith() {
        return source.tokens.is(0, "with");
    }

    SqlFragment body() {
        return source.text(clauses.body());
    }

    /** The body as a subquery, with something added to its select list. */
    SqlFragment nested(SqlFragment moreColumns) {
        SqlFragment sql = new SqlFragment("");
        int copied = clauses.body().from();
        if (items.isEmpty()) {
            return body();
        }
        for (int i = copied; i < items.get(0).expression().from(); i++) {
            if (source.isKeyword(i, SelectOutline.STATEMENT_HINTS)) {
                sql.add(source.text(copied, i)).add(" ");
                copied = i + 1;
            }
        }
        String stars = moreColumns.toString().isEmpty() ? "" : starOfEachTable();
        sql.add(
                stars.isEmpty()
                        ? source.text(copied, outline.listEnd())
                        : source.text(copied, outline.listEnd() - 1).add(" " + stars));
        return sql.add(moreColumns).add(" ").add(from());
    }

    /**
     * Standard SQL allows no other column beside a bare {@code *}. Returns such a select list as {@code a.*, b.*}, or
     * nothing if the list is another or the tables are not known.
     */
    private String starOfEachTable() {
        boolean bareStar =
                items.size() == 1 && source.tokens.is(items.get(0).expression().from(), '*');
        if (!bareStar
                || items.get(0).expression().size() > 1
                || outline.compound()
                || outline.grouped()
                || outline.hasFurtherClause()) {
            return "";
        }
        return FromClause.tables(source, new TokenRange(outline.listEnd() + 1, outline.where())).stream()
                .map(table -> table.writtenAlias() + ".*")
                .collect(Collectors.joining(", "));
    }

    /** The body after its select list. */
    SqlFragment from() {
        return source.text(outline.listEnd(), clauses.body().to());
    }

    /** The body until the end of its select list. */
    SqlFragment selectList() {
        return source.text(clauses.body().from(), outline.listEnd());
    }

    /** The body of a {@linkplain #isPlainJoin plain join} after its select list, with a further condition. */
    SqlFragment fromAnd(SqlFragment condition) {
        SqlFragment sql = source.text(outline.listEnd(), outline.where()).add(" WHERE ");
        if (outline.where() < clauses.body().to()) {
            sql.add("(")
                    .add(source.text(outline.where() + 1, clauses.body().to()))
                    .add(") AND ");
        }
        return sql.add(condition);
    }

    List<SqlFragment> order() {
        return clauses.order().isEmpty() ? List.of() : List.of(source.text(clauses.order()));
    }

    /** A clause with a space before it, or nothing. */
    SqlFragment clause(TokenRange range) {
        return new SqlFragment(range.isEmpty() ? "" : " ").add(source.text(range));
    }

    boolean hasStar() {
        return items.isEmpty() || items.stream().anyMatch(SelectItem::star);
    }

    /** The labels of the columns. They are asked of the database, with a query for one row, unless the text tells them. */
    List<Label> labels() throws SQLException {
        if (labels != null) {
            return labels;
        }
        if (!items.isEmpty() && items.stream().allMatch(item -> item.label() >= 0)) {
            labels = items.stream().map(item -> labelAt(item.label())).toList();
            return labels;
        }
        // Never kept beyond the call, since ALTER TABLE changes the answer.
        SqlFragment unlimited = start().add(body());
        boolean takesNoLimit = outline.picksRows() || rules.has(PagingRules.Trait.LIMIT_NEEDS_PLAIN_VIEW);
        labels = (takesNoLimit ? database.probe(bind(unlimited)) : probe(unlimited))
                .columns().stream()
                        .map(column -> new Label(column.label(), dialect.quote(column.label())))
                        .toList();
        return labels;
    }

    /** Runs SQL with a limit of 1. Some databases, and Druid's wall filter, refuse a limit of 0. */
    QueryProbes.Probe probe(SqlFragment sql) throws SQLException {
        return database.probe(bind(sql.limit(dialect, 0, 1)));
    }

    private Label labelAt(int token) {
        String name = source.tokens.name(token);
        String written = source.tokens.text(token);
        return new Label(
                name,
                source.syntax.has(Syntax.Rule.DOUBLE_QUOTED_STRINGS) && written.startsWith("\"")
                        ? dialect.quote(name)
                        : written);
    }

    /** Returns the first column of this label, in any case, or -1. */
    int column(String label) throws SQLException {
        List<Label> all = labels();
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).name().equalsIgnoreCase(label)) {
                return i;
            }
        }
        return -1;
    }

    RenderedSql bind(SqlFragment text) {
        return text.bind(source.rendered);
    }

    /** A column's label, and how SQL writes it. */
    record Label(String name, String sql) {}
}
