package io.sqlprovider.internal.verify;

import io.sqlprovider.internal.definition.Definitions;
import io.sqlprovider.internal.definition.MethodSignature;
import io.sqlprovider.internal.definition.ResultMapDefinition;
import io.sqlprovider.internal.definition.ResultMapping;
import io.sqlprovider.internal.definition.Sidenotes;
import io.sqlprovider.internal.definition.SqlDefinition;
import io.sqlprovider.internal.definition.StatementDefinition;
import io.sqlprovider.internal.diagnostic.Mistake;
import io.sqlprovider.internal.plan.Snapshot;
import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.verify.Finding;
import io.sqlprovider.verify.Report;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs the checks on one snapshot, once. */
public final class Verifier {
    private static final int MOST_NAMED = 3;

    private final Snapshot snapshot;
    private final Definitions definitions;
    private final Callers callers;
    private final ParseCache parsed;
    private final Set<String> nestedSelects = new HashSet<>();
    private final Set<Finding> findings = new LinkedHashSet<>();

    /** What a finding may have in common with those of other statements. */
    private final Map<Finding, Object> causes = new HashMap<>();

    private final boolean intercepted;

    public Verifier(Snapshot snapshot) {
        this.snapshot = snapshot;
        this.definitions = snapshot.definitions();
        this.callers = new Callers(snapshot);
        this.parsed = new ParseCache(snapshot.settings());
        this.intercepted = snapshot.settings().interceptors().stream().anyMatch(Verifier::isForeign);
    }

    /** Our own interceptors only watch. */
    private static boolean isForeign(Interceptor interceptor) {
        return !interceptor.getClass().getName().startsWith("io.sqlprovider.spring.internal.");
    }

    /** Returns the findings with each shared mistake listed for every statement that it breaks. */
    public List<Finding> findings() {
        checkDefinitions();
        return unsuppressed();
    }

    public Report check() {
        checkDefinitions();
        return report(null);
    }

    public Report checkAgainstDatabase() {
        checkDefinitions();
        return report(new DatabaseCheck(snapshot, this::addOfResult).run());
    }

    private Report report(Report.@Nullable Coverage coverage) {
        Map<Object, List<Finding>> byCause = new LinkedHashMap<>();
        for (Finding finding : unsuppressed()) {
            byCause.computeIfAbsent(causes.getOrDefault(finding, finding), key -> new ArrayList<>(1))
                    .add(finding);
        }
        return new Report(byCause.values().stream().map(Verifier::once).toList(), coverage);
    }

    /** One mistake in a result map or a fragment may break dozens of statements. */
    private static Finding once(List<Finding> same) {
        Finding first = same.get(0);
        if (same.size() == 1) {
            return first;
        }
        String others =
                same.stream().skip(1).limit(MOST_NAMED).map(Finding::statement).collect(Collectors.joining(", "));
        int unnamed = same.size() - 1 - MOST_NAMED;
        return new Finding(
                first.severity(),
                first.kind(),
                first.statement(),
                first.source(),
                first.line(),
                first.message() + " It also breaks " + others + (unnamed > 0 ? " and " + unnamed + " more." : "."));
    }

    private List<Finding> unsuppressed() {
        Suppressions suppressions = new Suppressions(definitions, callers);
        findings.removeIf(suppressions::covers);
        List<Finding> all = new ArrayList<>(findings);
        all.addAll(suppressions.misspelt());
        all.sort(Comparator.comparing(Finding::severity).reversed());
        return all;
    }

    private void checkDefinitions() {
        findings.addAll(callers.findings());
        for (ResultMapDefinition map : definitions.resultMaps().values()) {
            noteNestedSelects(map.constructorArguments());
            noteNestedSelects(map.properties());
        }
        Sidenotes notes = definitions.sidenotes();
        findings.addAll(notes.ignored());
        definitions.statements().forEach(this::checkStatement);
        for (String id : definitions.broken().keySet()) {
            if (!notes.brokenResultMaps().contains(id)) {
                checkStatement(id, notes.brokenStatements().get(id));
            }
        }
        findings.addAll(new ResultMapCheck(snapshot, findings).run());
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
        // A template's SQL is not the application's to correct, and may get other parameters than its method's.
        if (statement.template() != null) {
            return;
        }
        List<List<Problem>> byCaller = new ArrayList<>(1);
        for (MethodSignature method : methods) {
            List<Problem> problems = checkScript(statement, Arguments.of(method, statement, snapshot.settings()));
            problems.addAll(ProviderSignatureCheck.of(statement, method, snapshot.settings()));
            Problem returned = ReturnCheck.of(statement, method, snapshot);
            if (returned != null) {
                problems.add(returned);
            }
            byCaller.add(problems);
        }
        if (methods.isEmpty()) {
            Type declared = nestedSelects.contains(id) ? Object.class : statement.parameterType();
            for (Problem problem : checkScript(statement, Arguments.ofType(declared, snapshot.settings()))) {
                add(id, problem.excused("That goes by its parameterType, which a caller need not keep to."));
            }
        }
        weigh(id, byCaller);
        Problem vanishing = VanishingWhere.of(statement, parsed.flavor());
        if (vanishing != null) {
            add(id, vanishing);
        }
    }

    private List<Problem> checkScript(StatementDefinition statement, Arguments arguments) {
        if (!(statement.sql() instanceof SqlDefinition.Tree tree)) {
            return new ArrayList<>();
        }
        ScriptCheck script = new ScriptCheck(parsed, arguments, statement.origin());
        try {
            script.check(tree.root());
        } catch (LinkageError | TypeNotPresentException absentLibrary) {
            // Some member of an argument's class cannot be loaded. The calls may never look at that class.
            return new ArrayList<>();
        }
        addMistakes(statement.id(), script.mistakes());
        return script.problems();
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
                if (!shared && !problem.fatal() && isAboutNames(problem)) {
                    continue;
                }
                weighed.add(problem);
                if (!byCaller.stream().allMatch(each -> each.stream().anyMatch(Problem::fatal))) {
                    add(id, problem.excused("Another method can call the statement."));
                } else if (nestedSelects.contains(id)) {
                    add(id, problem.excused("The statement may still work as a nested select."));
                } else {
                    add(id, unlessIntercepted(problem));
                }
            }
        }
    }

    private static boolean isAboutNames(Problem problem) {
        return switch (problem.kind()) {
            case UNKNOWN_PARAMETER, UNKNOWN_PROPERTY, UNKNOWN_METHOD, LOST_PARAMETER_NAMES -> true;
            default -> false;
        };
    }

    private Problem unlessIntercepted(Problem problem) {
        return intercepted && !problem.firm()
                ? problem.excused("Calls fail unless an interceptor makes up for it.")
                : problem;
    }

    /** One mistake in an entity is in most statements that templates write for its mapper. */
    private void addOfResult(String id, Problem problem) {
        Finding finding = unlessIntercepted(problem).in(id);
        findings.add(finding);
        StatementDefinition owner = definitions.statements().get(Callers.owner(id));
        if (owner != null && owner.template() != null) {
            causes.put(finding, List.of(id.substring(0, id.lastIndexOf('.')), problem.subject()));
        }
    }

    private void addMistakes(String id, List<Mistake> mistakes) {
        for (Mistake mistake : mistakes) {
            Finding finding = mistake.in(id);
            findings.add(finding);
            if (finding.line() > 0) {
                causes.put(finding, ResultMapCheck.placeOf(finding));
            }
        }
    }

    private void add(String id, Problem problem) {
        findings.add(problem.in(id));
    }
}
