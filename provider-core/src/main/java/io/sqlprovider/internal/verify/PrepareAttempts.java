package io.sqlprovider.internal.verify;

import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.internal.base.sqltext.SqlComments;
import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.PlaceholderMarks;
import io.sqlprovider.verify.Finding.Kind;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Has the database prepare the sample texts of one statement, and sums up what it said of them. */
final class PrepareAttempts {
    private static final List<String> VERBS = List.of("select", "insert", "update", "delete");

    private final StatementPlan plan;
    private final Preparer preparer;
    private final DatabaseMessages messages;
    private final Map<String, Boolean> accepted = new HashMap<>();
    private final List<Tokens> texts = new ArrayList<>();
    private final Map<String, Problem> refused = new LinkedHashMap<>();
    private final Set<Problem> ofColumns = new LinkedHashSet<>();

    /** Whether every sample so far is the SQL of real calls, and was refused for an unknown table or column. */
    private boolean everyCallFails = true;

    PrepareAttempts(StatementPlan plan, Preparer preparer, DatabaseMessages messages) {
        this.plan = plan;
        this.preparer = preparer;
        this.messages = messages;
    }

    /** Returns whether the database accepts the sample. */
    boolean attempt(SampleSql sample) throws SQLException {
        String text = sample.sql();
        if (text.indexOf(SampleSql.UNKNOWN) >= 0) {
            everyCallFails = false;
            return false;
        }
        PlaceholderMarks.Split split =
                PlaceholderMarks.placeholders(text, new SqlComments(text, SqlComments.NOTHING_OPEN, preparer.syntax()));
        return attempt(String.join("?", split.literals()), !sample.isLossy());
    }

    /** {@code complete} is false for SQL that lacks a part which calls may have. */
    boolean attempt(String sql, boolean complete) throws SQLException {
        everyCallFails &= complete;
        Boolean known = accepted.get(sql);
        if (known == null) {
            known = prepare(Tokens.of(sql, preparer.syntax()));
            accepted.put(sql, known);
        }
        return known;
    }

    private boolean prepare(Tokens sql) throws SQLException {
        if (!preparer.accepts(sql)) {
            everyCallFails = false;
            noteMisspeltVerb(sql.text(0));
            return false;
        }
        texts.add(sql);
        try {
            boolean prepared = preparer.prepare(
                    sql.sql(),
                    columns -> ofColumns.addAll(
                            ColumnCheck.of(plan, columns, preparer.rules().reportsColumnTypes())));
            everyCallFails = false;
            return prepared;
        } catch (SQLException refusal) {
            if (String.valueOf(refusal.getSQLState()).startsWith("08")) {
                throw refusal;
            }
            Kind kind = preparer.kindOf(refusal, sql.sql());
            String reason = preparer.rules().reasonOf(refusal);
            // A driver that writes values into the text takes a ? in places where its server does not.
            everyCallFails &= kind != null && kind != Kind.INVALID_SQL;
            if (kind != null && !refused.containsKey(reason)) {
                refused.put(
                        reason,
                        Problem.warning(kind, plan.definition().origin(), messages.word(kind, reason, sql))
                                .about(reason));
            }
            return false;
        }
    }

    /** SQL that starts with an unknown word is never sent to the database, so a misspelt verb is reported here. */
    private void noteMisspeltVerb(String word) {
        if (!VERBS.contains(word.toLowerCase(Locale.ROOT)) && Spelling.isSlip(word, VERBS)) {
            refused.put(
                    word,
                    Problem.warning(
                            Kind.INVALID_SQL,
                            plan.definition().origin(),
                            "The statement starts with '" + word + "'." + Spelling.hint(word, VERBS)));
        }
    }

    Syntax syntax() {
        return preparer.syntax();
    }

    boolean mentions(String table) {
        return texts.stream().anyMatch(sql -> DatabaseMessages.mentions(sql, table));
    }

    /** Whether the database accepted some sample, or named what is wrong with one. */
    boolean wasJudged() {
        return accepted.containsValue(true)
                || refused.values().stream()
                        .anyMatch(problem -> problem.kind() != Kind.INVALID_SQL || accepted.size() == 1);
    }

    /** An unknown name is an error when it is the one reason for which every sample was refused. */
    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        for (Problem problem : refused.values()) {
            problems.add(
                    everyCallFails && refused.size() == 1
                            ? new Problem(problem.kind(), problem.origin(), problem.subject(), problem.message(), true)
                            : problem);
        }
        problems.addAll(ofColumns);
        return problems;
    }
}
