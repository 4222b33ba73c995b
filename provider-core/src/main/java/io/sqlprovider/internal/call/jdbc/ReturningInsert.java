package io.sqlprovider.internal.call.jdbc;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.dialect.KeyRules;
import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.sql.ParamMap;
import io.sqlprovider.sql.StatementType;
import io.sqlprovider.type.TypeHandler;
import java.io.InputStream;
import java.io.Reader;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An application's own multi-row insert, on a driver that would report one key. It runs with {@code RETURNING}, so that
 * each object gets its own. Only a plain list of {@code VALUES} qualifies: there, each object is exactly one row.
 * So does an upsert of one object, for which SQLite would report the key of an earlier insert.
 */
public final class ReturningInsert {
    private final StatementPlan plan;
    private final KeyRules rules;
    private final RenderedSql sql;
    private final List<KeyTarget> targets;

    private ReturningInsert(StatementPlan plan, KeyRules rules, RenderedSql sql, List<KeyTarget> targets) {
        this.plan = plan;
        this.rules = rules;
        this.sql = sql;
        this.targets = targets;
    }

    /** Whether a call is worth a closer look. Only named arguments can hold a list. */
    public static boolean mayApply(StatementPlan plan, RenderedSql sql, @Nullable Object parameter) {
        return Statements.wantsKeys(plan)
                && parameter != null
                && plan.keyPaths().size() == 1
                && plan.getStatementType() == StatementType.PREPARED
                && (parameter instanceof ParamMap<?>
                        || (plan.definition().template() == null && mentionsConflict(sql.sql())));
    }

    /** Every insert with a key comes by here, so this looks only around the word's rarest letter, and copies nothing. */
    private static boolean mentionsConflict(String sql) {
        return hasConflictAround('f', sql) || hasConflictAround('F', sql);
    }

    private static boolean hasConflictAround(char letter, String sql) {
        for (int at = sql.indexOf(letter); at >= 0; at = sql.indexOf(letter, at + 1)) {
            if (sql.regionMatches(true, at - "con".length(), "conflict", 0, "conflict".length())) {
                return true;
            }
        }
        return false;
    }

    /** Returns null for a call that is to run as it was written. */
    public static @Nullable ReturningInsert of(StatementPlan plan, RenderedSql sql, Object parameter, Dialect dialect) {
        KeyRules rules = dialect.keys();
        String key = rules.returningKey();
        if (key == null || dialect.returnsKeysOfMultiRowInsert()) {
            return null;
        }
        Tokens tokens = Tokens.of(sql.sql(), dialect.syntax());
        int last = tokens.size() - (tokens.size() > 0 && tokens.is(tokens.size() - 1, ';') ? 2 : 1);
        boolean upsert = isUpsert(tokens);
        int rows = upsert ? 1 : rowsOf(tokens, last);
        // A stream could not be bound again, should the database refuse the clause.
        if ((rows < 2 && !upsert)
                || Arrays.stream(sql.values())
                        .anyMatch(value -> value instanceof InputStream || value instanceof Reader)) {
            return null;
        }
        List<KeyTarget> targets = KeyTarget.all(parameter, plan.keyPaths().get(0));
        String text = sql.sql().substring(0, tokens.end(last)) + " RETURNING " + key;
        return targets.size() == rows
                ? new ReturningInsert(plan, rules, new RenderedSql(text, sql.placeholders(), sql.values()), targets)
                : null;
    }

    private static boolean isUpsert(Tokens tokens) {
        boolean updates = false;
        for (int i = 0; i < tokens.size() - 1; i++) {
            if (tokens.is(i, "returning") || tokens.is(i, ';')) {
                return false;
            }
            updates |= tokens.is(i, "do") && tokens.is(i + 1, "update");
        }
        return updates;
    }

    /** Counts the rows of an {@code INSERT INTO} that ends in its values, and gives 0 for any other statement. */
    private static int rowsOf(Tokens tokens, int last) {
        if (last < 2 || !tokens.is(0, "insert") || !tokens.is(1, "into")) {
            return 0;
        }
        int at = 2;
        while (at < last && !(tokens.depth(at) == 0 && tokens.is(at, "values"))) {
            if (tokens.is(at, "select") || tokens.is(at, ';')) {
                return 0;
            }
            at++;
        }
        for (int rows = 1; at < last && tokens.is(at + 1, '('); rows++) {
            at = tokens.closing(at + 1) + 1;
            if (at > last || !tokens.is(at, ',')) {
                return at == last + 1 ? rows : 0;
            }
        }
        return 0;
    }

    public RenderedSql sql() {
        return sql;
    }

    public boolean wasRefused(SQLException failure) {
        return rules.refusesReturning(failure);
    }

    /** Reads and closes the returned rows, assigns their keys, and returns their number. */
    public int assign(ResultSet returned) throws SQLException {
        List<Long> numbers = new ArrayList<>();
        List<@Nullable Object> keys = new ArrayList<>();
        boolean certain;
        try (returned) {
            ResultSetMetaData column = returned.getMetaData();
            TypeHandler<?> handler = GeneratedKeys.handlerFor(targets.get(0).type(), null, plan.settings());
            while (returned.next()) {
                numbers.add(returned.getLong(1));
                keys.add(handler == null ? returned.getObject(1) : handler.getResult(returned, 1));
            }
            certain = keys.size() == targets.size() && rules.areKeysInRowOrder(column, numbers);
        }
        if (certain) {
            for (int i = 0; i < keys.size(); i++) {
                targets.get(i).set(keys.get(i), plan.settings());
            }
        } else if (!keys.isEmpty()) {
            KeyTarget.warnIfAnyLacksKey(targets, plan);
        }
        return keys.size();
    }
}
