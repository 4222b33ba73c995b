package io.sqlprovider.internal.verify;

import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.exception.BindingException;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.sqltext.TokenKind;
import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.internal.base.support.Failures;
import io.sqlprovider.internal.compile.plan.Snapshot;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.compile.script.ScriptCompiler;
import io.sqlprovider.internal.read.definition.Definitions;
import io.sqlprovider.internal.read.definition.FixedTextComposer;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.read.definition.TemplateHooks;
import io.sqlprovider.session.Environment;
import io.sqlprovider.sql.SqlNode;
import io.sqlprovider.sql.StatementType;
import io.sqlprovider.verify.Finding.Kind;
import io.sqlprovider.verify.Report;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Has the database prepare each statement whose SQL is known, and sample texts of the others. It runs none. */
final class DatabaseCheck {
    private static final int MOST_SAMPLES = 64;

    private final Snapshot snapshot;
    private final Environment environment;
    private final BiConsumer<String, Problem> problems;
    private final Set<String> ownTables = new HashSet<>();
    private final Map<String, ProviderTextCheck> providers = new HashMap<>();

    DatabaseCheck(Snapshot snapshot, BiConsumer<String, Problem> problems) {
        Environment configured = snapshot.settings().environment();
        if (configured == null) {
            throw new BuilderException(
                    "The configuration has no environment, so there is no database to check against.");
        }
        this.snapshot = snapshot;
        this.environment = configured;
        this.problems = problems;
    }

    /** Adds the texts that a provider has returned. A provider that is not included counts as not checked. */
    void include(ProviderTextCheck provider) {
        providers.put(provider.statementId(), provider);
    }

    Report.Coverage run() {
        Definitions definitions = snapshot.definitions();
        definitions.statements().values().forEach(this::noteOwnTable);
        int checked = 0;
        int partlyChecked = 0;
        Set<String> unchecked = new TreeSet<>(definitions.broken().keySet());
        unchecked.removeAll(definitions.checkHints().brokenResultMaps());
        try (Connection connection = environment.getDataSource().getConnection()) {
            Preparer preparer = new Preparer(connection, snapshot.settings().dialect());
            DatabaseMessages messages = new DatabaseMessages(connection);
            for (StatementDefinition statement : definitions.statements().values()) {
                if (statement.options().statementType() == StatementType.CALLABLE
                        || !snapshot.compile(statement.id()).isEmpty()) {
                    unchecked.add(statement.id());
                    continue;
                }
                Supplier<PrepareAttempts> fresh =
                        () -> new PrepareAttempts(snapshot.statement(statement.id()), preparer, messages);
                PrepareAttempts attempts = fresh.get();
                boolean whole = tryStatement(statement, attempts, connection);
                believed(attempts, whole).forEach(problem -> problems.accept(statement.id(), problem));
                boolean providerJudged = tryProviderTexts(statement.id(), fresh);
                if (!attempts.wasJudged() && !providerJudged) {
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

    /** Returns whether the database judged any text of the statement's provider. */
    private boolean tryProviderTexts(String id, Supplier<PrepareAttempts> fresh) {
        ProviderTextCheck provider = providers.get(id);
        try {
            return provider != null
                    && provider.askDatabase(root -> {
                        PrepareAttempts attempts = fresh.get();
                        boolean whole = tryTree(root, attempts);
                        return new ProviderTextCheck.Verdict(attempts.wasJudged(), believed(attempts, whole));
                    });
        } catch (SQLException | RuntimeException | LinkageError e) {
            // These texts give only advisories, which must not stop a start.
            Problem.logSkipped(id, e);
            return false;
        }
    }

    /** Notes a table that a statement creates or alters, and that may therefore be different later. */
    private void noteOwnTable(StatementDefinition statement) {
        if (!(statement.sql() instanceof SqlDefinition.Tree tree)) {
            return;
        }
        Tokens sql = Tokens.of(SampleSql.most(tree.root(), 0).sql(), Syntax.standard());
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
    private boolean tryStatement(StatementDefinition statement, PrepareAttempts attempts, Connection connection)
            throws SQLException {
        TemplateHooks template = statement.template();
        if (template != null) {
            template.quoter().learn(connection);
        }
        if (statement.sql() instanceof SqlDefinition.Tree tree) {
            return tryTree(tree.root(), attempts);
        }
        if (statement.sql() instanceof SqlDefinition.Provider provider) {
            tryProviderWithoutParameters(statement, provider, attempts);
            return false;
        }
        RenderedSql rendered;
        try {
            rendered = snapshot.statement(statement.id()).render(null);
        } catch (RuntimeException needsArguments) {
            return false;
        }
        boolean whole =
                (statement.method() != null && statement.method().arguments().isEmpty())
                        || (statement.sql() instanceof SqlDefinition.Composed composed
                                && composed.composer() instanceof FixedTextComposer);
        attempts.attempt(rendered.sql(), whole);
        return whole;
    }

    /** Returns whether the tree has just one SQL text. */
    private static boolean tryTree(SqlNode root, PrepareAttempts attempts) throws SQLException {
        SampleSql most = SampleSql.most(root, 0);
        boolean accepted = attempts.attempt(most);
        if (!most.isDynamic()) {
            return true;
        }
        int cases = most.mostCases();
        for (int number = 1; number < Math.min(cases, MOST_SAMPLES); number++) {
            SampleSql other = SampleSql.most(root, number);
            cases = Math.max(cases, other.mostCases());
            accepted &= attempts.attempt(other);
        }
        // Branches may exclude each other, so that they only make sense one at a time.
        if (!accepted) {
            attempts.attempt(SampleSql.least(root, true));
            for (String test : most.tests().stream().limit(MOST_SAMPLES).toList()) {
                attempts.attempt(SampleSql.only(root, test));
            }
        }
        return false;
    }

    /**
     * Renders the text of a provider without parameters for null arguments. What this shows are findings and not
     * advisories, and applications rely on their number not growing. So its expressions all stay restricted here.
     */
    private void tryProviderWithoutParameters(
            StatementDefinition statement, SqlDefinition.Provider provider, PrepareAttempts attempts)
            throws SQLException {
        ProviderTextCheck called = providers.get(statement.id());
        String text = called == null ? null : called.onlyText();
        MethodSignature method = statement.method();
        if (text == null || method == null) {
            return;
        }
        RenderedSql rendered;
        try {
            rendered = new ScriptCompiler(snapshot.settings())
                    .compile(statement, provider, parameter -> text, List::of)
                    .render(method.parameterObject(new Object[method.method().getParameterCount()]));
        } catch (BindingException unknownName) {
            String message = "In the provider's text: " + unknownName.getMessage();
            problems.accept(statement.id(), Problem.warning(Kind.UNKNOWN_PARAMETER, statement.origin(), message));
            return;
        } catch (RuntimeException needsArguments) {
            return;
        }
        Tokens tokens = Tokens.of(rendered.sql(), attempts.syntax());
        long marks = IntStream.range(0, tokens.size())
                .filter(i -> tokens.kind(i) == TokenKind.PARAMETER)
                .count();
        if (marks < rendered.values().length) {
            String message =
                    "A #{} in the provider's text stands inside quotes, where its ? is text and no parameter. Remove the quotes.";
            problems.accept(statement.id(), Problem.warning(Kind.QUOTED_PLACEHOLDER, statement.origin(), message));
        }
        attempts.attempt(rendered.sql(), false);
    }

    /** A syntax error counts only in SQL that has one text, since a sample of dynamic SQL may be one that no call has. */
    private List<Problem> believed(PrepareAttempts attempts, boolean whole) {
        boolean changing = ownTables.stream().anyMatch(attempts::mentions);
        return attempts.problems().stream()
                .filter(problem -> whole || problem.kind() != Kind.INVALID_SQL)
                .map(problem ->
                        changing ? problem.excused("Another statement creates or alters one of its tables.") : problem)
                .toList();
    }
}
