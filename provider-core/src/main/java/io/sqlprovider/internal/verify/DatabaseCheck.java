package io.sqlprovider.internal.verify;

import io.sqlprovider.exception.BindingException;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.definition.Definitions;
import io.sqlprovider.internal.definition.MethodSignature;
import io.sqlprovider.internal.definition.SqlDefinition;
import io.sqlprovider.internal.definition.StatementDefinition;
import io.sqlprovider.internal.definition.TemplateHooks;
import io.sqlprovider.internal.diagnostic.Failures;
import io.sqlprovider.internal.lexer.Flavor;
import io.sqlprovider.internal.lexer.TokenKind;
import io.sqlprovider.internal.lexer.Tokens;
import io.sqlprovider.internal.plan.Snapshot;
import io.sqlprovider.internal.script.RenderedSql;
import io.sqlprovider.session.Environment;
import io.sqlprovider.sql.ProviderContext;
import io.sqlprovider.sql.StatementType;
import io.sqlprovider.verify.Finding.Kind;
import io.sqlprovider.verify.Report;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Has the database prepare each statement whose SQL is known, and the renderings that can be derived of the others. */
final class DatabaseCheck {
    private static final int MOST_RENDERINGS = 64;

    private final Snapshot snapshot;
    private final BiConsumer<String, Problem> problems;
    private final Set<String> ownTables = new HashSet<>();

    DatabaseCheck(Snapshot snapshot, BiConsumer<String, Problem> problems) {
        this.snapshot = snapshot;
        this.problems = problems;
    }

    Report.Coverage run() {
        Environment environment = snapshot.settings().environment();
        if (environment == null) {
            throw new BuilderException(
                    "The configuration has no environment, so there is no database to check against.");
        }
        Definitions definitions = snapshot.definitions();
        definitions.statements().values().forEach(this::noteOwnTable);
        int checked = 0;
        int partlyChecked = 0;
        Set<String> unchecked = new TreeSet<>(definitions.broken().keySet());
        unchecked.removeAll(definitions.sidenotes().brokenResultMaps());
        try (Connection connection = environment.getDataSource().getConnection()) {
            Preparer preparer = new Preparer(connection);
            DatabaseMessages messages = new DatabaseMessages(connection);
            for (StatementDefinition statement : definitions.statements().values()) {
                if (statement.options().statementType() == StatementType.CALLABLE
                        || !snapshot.compile(statement.id()).isEmpty()) {
                    unchecked.add(statement.id());
                    continue;
                }
                PrepareAttempts attempts = new PrepareAttempts(snapshot.statement(statement.id()), preparer, messages);
                boolean whole = tryRenderings(statement, attempts, connection);
                report(statement.id(), attempts, whole);
                if (!attempts.wasJudged()) {
                    unchecked.add(statement.id());
                } else if (whole) {
                    checked++;
                } else {
                    partlyChecked++;
                }
            }
        } catch (SQLException e) {
            throw Failures.of("The statements could not be checked against the database: ", e);
        }
        return new Report.Coverage(checked, partlyChecked, List.copyOf(unchecked));
    }

    /** Notes a table that a statement creates or alters, and that may therefore be different later. */
    private void noteOwnTable(StatementDefinition statement) {
        if (!(statement.sql() instanceof SqlDefinition.Tree tree)) {
            return;
        }
        Tokens sql = Tokens.of(SampleSql.most(tree.root(), 0).sql(), Flavor.STANDARD);
        for (int i = 0; i < sql.size(); i++) {
            if (sql.is(i, "table") || sql.is(i, "view")) {
                int name = sql.is(i + 1, "if") ? i + (sql.is(i + 2, "not") ? 4 : 3) : i + 1;
                boolean defines = IntStream.range(Math.max(0, i - 4), i)
                        .anyMatch(word -> sql.is(word, "create") || sql.is(word, "alter"));
                if (defines) {
                    ownTables.add(sql.name(sql.is(name + 1, '.') ? name + 2 : name));
                }
            }
        }
    }

    /** Returns whether the statement has just one SQL text. */
    private boolean tryRenderings(StatementDefinition statement, PrepareAttempts attempts, Connection connection)
            throws SQLException {
        TemplateHooks template = statement.template();
        if (template != null) {
            template.speller().learn(connection);
        }
        if (!(statement.sql() instanceof SqlDefinition.Tree tree)) {
            return tryWithoutArguments(statement, attempts);
        }
        SampleSql most = SampleSql.most(tree.root(), 0);
        boolean accepted = attempts.attempt(most);
        if (!most.isDynamic()) {
            return true;
        }
        int cases = most.mostCases();
        for (int number = 1; number < Math.min(cases, MOST_RENDERINGS); number++) {
            SampleSql other = SampleSql.most(tree.root(), number);
            cases = Math.max(cases, other.mostCases());
            accepted &= attempts.attempt(other);
        }
        // Branches may exclude each other, so that they only make sense one at a time.
        if (!accepted) {
            attempts.attempt(SampleSql.least(tree.root(), true));
            for (String test : most.tests().stream().limit(MOST_RENDERINGS).toList()) {
                attempts.attempt(SampleSql.only(tree.root(), test));
            }
        }
        return false;
    }

    /** A provider is called only if it takes nothing from the call. A template is ours to try with null. */
    private boolean tryWithoutArguments(StatementDefinition statement, PrepareAttempts attempts) throws SQLException {
        if (statement.sql() instanceof SqlDefinition.Provider provider
                && !Arrays.stream(provider.method().getParameterTypes())
                        .allMatch(type -> type == ProviderContext.class)) {
            return false;
        }
        MethodSignature method = statement.method();
        boolean provided = statement.sql() instanceof SqlDefinition.Provider;
        RenderedSql rendered;
        try {
            rendered = snapshot.statement(statement.id())
                    .render(
                            provided && method != null
                                    ? method.parameterObject(
                                            new Object[method.method().getParameterCount()])
                                    : null);
        } catch (RuntimeException needsArguments) {
            if (provided && needsArguments instanceof BindingException) {
                problems.accept(
                        statement.id(),
                        Problem.warning(
                                Kind.UNKNOWN_PARAMETER,
                                statement.origin(),
                                "In the provider's text: " + needsArguments.getMessage()));
            }
            return false;
        }
        Tokens tokens = Tokens.of(rendered.sql(), attempts.flavor());
        if (IntStream.range(0, tokens.size())
                        .filter(i -> tokens.kind(i) == TokenKind.PARAMETER)
                        .count()
                < rendered.values().length) {
            problems.accept(
                    statement.id(),
                    Problem.warning(
                            Kind.QUOTED_PLACEHOLDER,
                            statement.origin(),
                            "A #{} in the provider's text stands inside quotes, where its ? is text and no parameter. Remove the quotes."));
        }
        boolean whole = statement.sql() instanceof SqlDefinition.Composed
                && method != null
                && method.arguments().isEmpty();
        attempts.attempt(rendered.sql(), whole);
        return whole;
    }

    private void report(String id, PrepareAttempts attempts, boolean whole) {
        boolean changing = ownTables.stream().anyMatch(attempts::mentions);
        for (Problem problem : attempts.problems()) {
            if (whole || problem.kind() != Kind.INVALID_SQL) {
                problems.accept(
                        id,
                        changing ? problem.excused("Another statement creates or alters one of its tables.") : problem);
            }
        }
    }
}
