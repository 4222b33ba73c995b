package io.sqlprovider.internal.verify;

import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.compile.plan.Snapshot;
import io.sqlprovider.internal.read.definition.CheckHints;
import io.sqlprovider.internal.read.definition.Definitions;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.internal.read.definition.ResultMapping;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.verify.Finding;
import io.sqlprovider.verify.Report;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs the start-up check on one snapshot. Use an instance once. */
public final class Verifier {
    private final Snapshot snapshot;
    private final Definitions definitions;
    private final Callers callers;
    private final ParseCache parsed;
    private final Findings findings;
    private final Set<String> nestedSelects = new HashSet<>();

    public Verifier(Snapshot snapshot) {
        this.snapshot = snapshot;
        this.definitions = snapshot.definitions();
        this.callers = new Callers(snapshot);
        this.parsed = new ParseCache(snapshot.settings());
        this.findings = new Findings(snapshot.settings().interceptors());
    }

    /** Returns the findings, without advisories, and with a shared mistake listed for every statement that it breaks. */
    public List<Finding> findings() {
        checkDefinitions();
        return findings.unsuppressed(new Suppressions(definitions, callers));
    }

    /** Checks what can be checked without a database, and calls no provider. */
    public Report check(ReadAhead classes) {
        checkWithoutDatabase(classes);
        return report(null);
    }

    /** Also has the database prepare the statements. With {@code callProviders}, that includes providers' texts. */
    public Report checkAgainstDatabase(ReadAhead classes, boolean callProviders) {
        DatabaseCheck database = new DatabaseCheck(snapshot, this::addOfResult);
        List<ProviderStatement> providers = checkWithoutDatabase(classes);
        // A provider may use the pool itself, so all are called before the check takes a connection.
        try (ProviderCaller caller = new ProviderCaller(parsed)) {
            for (ProviderStatement provider : callProviders ? providers : List.<ProviderStatement>of()) {
                if (provider.mayBeCalled()) {
                    Problem.withoutFailing(provider.id(), () -> {
                        ProviderTexts texts = caller.textsOf(provider);
                        if (texts != null) {
                            database.include(new ProviderTextCheck(texts, parsed, findings).run());
                        }
                    });
                }
            }
        }
        return report(database.run());
    }

    private Report report(Report.@Nullable Coverage coverage) {
        return findings.report(
                new Suppressions(definitions, callers), new AliasAdvice(definitions.mappers()), coverage);
    }

    /** Returns the statements that have providers. */
    private List<ProviderStatement> checkWithoutDatabase(ReadAhead classes) {
        // The definitions may have been read before the check began.
        definitions.statements().values().forEach(classes::offer);
        checkDefinitions();
        List<ProviderStatement> providers = ProviderStatement.allOf(definitions, callers, classes);
        if (!providers.isEmpty()) {
            new ProviderConstantCheck(parsed, findings).run(providers);
        }
        return providers;
    }

    private void checkDefinitions() {
        findings.addAll(callers.findings());
        for (ResultMapDefinition map : definitions.resultMaps().values()) {
            noteNestedSelects(map.mappings());
        }
        CheckHints notes = definitions.checkHints();
        findings.addAll(notes.ignored());
        definitions.statements().forEach(this::checkStatement);
        for (String id : definitions.broken().keySet()) {
            if (!notes.brokenResultMaps().contains(id)) {
                checkStatement(id, notes.brokenStatements().get(id));
            }
        }
        findings.addAll(new ResultMapCheck(snapshot, findings.all()).run());
    }

    private void noteNestedSelects(List<ResultMapping> mappings) {
        for (ResultMapping mapping : mappings) {
            if (mapping.nested() instanceof ResultMapping.Select select) {
                nestedSelects.add(select.statement());
            }
        }
    }

    private void checkStatement(String id, @Nullable StatementDefinition statement) {
        List<Mistake> mistakes = snapshot.compile(id);
        addMistakes(id, mistakes);
        if (statement == null) {
            return;
        }
        List<MethodSignature> methods = callers.of(id);
        if (mistakes.isEmpty()) {
            DeliveryCheck.of(snapshot.statement(id), methods).forEach(problem -> addOfResult(id, problem));
        }
        // Most templates' SQL is not the application's to correct, and may get other parameters than its method's.
        if (statement.template() != null && !statement.template().standsForAnnotation()) {
            return;
        }
        checkCallers(statement, methods);
        if (statement.sql() instanceof SqlDefinition.Tree tree) {
            Problem vanishing = VanishingWhere.of(statement, tree.root(), parsed.syntax());
            if (vanishing != null) {
                findings.add(id, vanishing);
            }
        }
        if (mistakes.isEmpty()) {
            Problem.withoutFailing(id, () -> advise(statement, methods));
        }
    }

    private void checkCallers(StatementDefinition statement, List<MethodSignature> methods) {
        String id = statement.id();
        List<List<Problem>> byCaller = new ArrayList<>(1);
        for (MethodSignature method : methods) {
            List<Problem> problems = new ArrayList<>(
                    statement.sql() instanceof SqlDefinition.Tree
                            ? checkScript(statement, Arguments.of(method, statement, snapshot.settings()))
                            : ProviderSignatureCheck.names(statement, method, snapshot.settings()));
            Problem returned = ReturnCheck.of(statement, method, snapshot);
            if (returned != null) {
                problems.add(returned);
            }
            byCaller.add(problems);
        }
        if (methods.isEmpty()) {
            Type declared = nestedSelects.contains(id) ? Object.class : statement.parameterType();
            for (Problem problem : checkScript(statement, Arguments.ofType(declared, snapshot.settings()))) {
                findings.add(id, problem.excused("That goes by its parameterType, which a caller need not keep to."));
            }
        }
        weigh(id, byCaller);
    }

    private void advise(StatementDefinition statement, List<MethodSignature> methods) {
        List<Problem> problems = new ArrayList<>(0);
        if (statement.sql() instanceof SqlDefinition.Tree tree) {
            problems.addAll(CommandCheck.of(statement, tree.root(), parsed.syntax()));
        }
        for (MethodSignature method : methods) {
            problems.addAll(KeyCheck.of(statement, method, snapshot));
        }
        problems.forEach(problem -> findings.advise(statement.id(), problem));
    }

    /** Returns the problems that are to be weighed against the statement's other callers, and adds the rest. */
    private List<Problem> checkScript(StatementDefinition statement, Arguments arguments) {
        List<Problem> problems = new ArrayList<>(0);
        if (!(statement.sql() instanceof SqlDefinition.Tree tree)) {
            return problems;
        }
        ScriptCheck script = new ScriptCheck(parsed, arguments, statement, statement.origin());
        try {
            script.check(tree.root());
        } catch (LinkageError | TypeNotPresentException absentLibrary) {
            // Some member of an argument's class cannot be loaded. The calls may never look at that class.
            return problems;
        }
        addMistakes(statement.id(), script.mistakes());
        // A template's substitutions write the names that its helpers have checked.
        if (statement.template() == null) {
            script.textUses().forEach(use -> findings.addSubstitution(statement.id(), use));
        }
        for (Problem problem : script.problems()) {
            if (problem.isAdvisory()) {
                findings.advise(statement.id(), problem);
            } else {
                problems.add(problem);
            }
        }
        return problems;
    }

    /** Overloads share a statement, and each may use its own branches. Only what is wrong for all is an error. */
    private void weigh(String id, List<List<Problem>> byCaller) {
        List<Problem> weighed = new ArrayList<>(0);
        for (List<Problem> problems : byCaller) {
            for (Problem problem : problems) {
                if (weighed.stream().anyMatch(problem::isSameAs)) {
                    continue;
                }
                boolean shared =
                        byCaller.stream().allMatch(each -> each.stream().anyMatch(problem::isSameAs));
                if (!shared && !problem.fatal() && problem.isAboutNames()) {
                    continue;
                }
                weighed.add(problem);
                if (!byCaller.stream().allMatch(each -> each.stream().anyMatch(Problem::fatal))) {
                    findings.add(id, problem.excused("Another method can call the statement."));
                } else if (nestedSelects.contains(id)) {
                    findings.add(id, problem.excused("The statement may still work as a nested select."));
                } else {
                    findings.add(id, findings.unlessIntercepted(problem));
                }
            }
        }
    }

    /** One mistake in an entity is in most statements that templates write for its mapper, and is reported once. */
    private void addOfResult(String id, Problem problem) {
        Problem weighed = findings.unlessIntercepted(problem);
        StatementDefinition owner = definitions.statements().get(Callers.owner(id));
        if (owner != null && owner.template() != null) {
            findings.add(id, weighed, List.of(id.substring(0, id.lastIndexOf('.')), problem.subject()));
        } else {
            findings.add(id, weighed);
        }
    }

    private void addMistakes(String id, List<Mistake> mistakes) {
        for (Mistake mistake : mistakes) {
            findings.addMistake(id, mistake);
        }
    }
}
