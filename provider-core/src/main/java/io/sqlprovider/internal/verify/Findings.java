package io.sqlprovider.internal.verify;

import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.plugin.Interceptor.Change;
import io.sqlprovider.verify.Finding;
import io.sqlprovider.verify.Report;
import io.sqlprovider.verify.Substitution;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Collects what one check finds, and makes the report. Findings can stop an application, so the set of checks that give
 * them is closed. Every other check gives advisories, which stop only an application that has asked for it.
 */
final class Findings {
    private static final int MOST_NAMED = 3;

    private final Set<Change> intercepted = EnumSet.noneOf(Change.class);
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final Map<List<Object>, Finding> advisories = new LinkedHashMap<>();
    private final Set<Substitution> substitutions = new LinkedHashSet<>();

    /** Findings of several statements that have the same cause are reported once. */
    private final Map<Finding, Object> causes = new HashMap<>();

    Findings(List<Interceptor> interceptors) {
        interceptors.forEach(interceptor -> intercepted.addAll(interceptor.mayChange()));
    }

    /** The findings so far, without the advisories. */
    Collection<Finding> all() {
        return findings;
    }

    void addAll(Collection<Finding> more) {
        findings.addAll(more);
    }

    /** Adds a problem as a finding, or as an advisory if its kind is always one. */
    void add(String id, Problem problem) {
        if (problem.isAdvisory()) {
            advise(id, problem);
        } else {
            findings.add(problem.in(id));
        }
    }

    /** Like {@link #add}, for a problem that other statements may have for the same cause. */
    void add(String id, Problem problem, Object cause) {
        add(id, problem);
        causes.put(problem.in(id), cause);
    }

    void addMistake(String id, Mistake mistake) {
        Finding finding = mistake.in(id);
        findings.add(finding);
        if (finding.line() > 0) {
            causes.put(finding, ResultMapCheck.placeOf(finding));
        }
    }

    /** Adds an advisory, unless the statement has one of that kind about the same subject. */
    void advise(String id, Problem problem) {
        Finding advisory = unlessIntercepted(problem).in(id);
        advisories.putIfAbsent(List.of(id, problem.kind(), problem.subject()), advisory);
        if (advisory.line() > 0) {
            causes.put(advisory, ResultMapCheck.placeOf(advisory));
        }
    }

    void addSubstitution(String id, ScriptCheck.TextUse use) {
        substitutions.add(
                new Substitution(id, use.origin().source(), use.origin().line(), use.expression(), use.guarded()));
    }

    /** Makes a warning of an error if an interceptor may change what the error is about. */
    Problem unlessIntercepted(Problem problem) {
        Change remedy =
                switch (problem.kind()) {
                    case UNKNOWN_TABLE, UNKNOWN_COLUMN, INVALID_SQL, EMPTY_SQL, TAG_OUTSIDE_SCRIPT -> Change.SQL;
                    case RETURN_TYPE, MAP_KEY -> Change.RESULTS;
                    default -> Change.PARAMETERS;
                };
        return intercepted.contains(remedy) && !problem.firm()
                ? problem.excused("Calls fail unless an interceptor makes up for it.")
                : problem;
    }

    /** Returns the findings that are not suppressed, errors first, with one for each statement that a mistake breaks. */
    List<Finding> unsuppressed(Suppressions suppressions) {
        List<Finding> all = new ArrayList<>(findings);
        all.removeIf(suppressions::covers);
        all.addAll(suppressions.misspelt());
        all.sort(Comparator.comparing(Finding::severity).reversed());
        return all;
    }

    Report report(Suppressions suppressions, AliasAdvice aliases, Report.@Nullable Coverage coverage) {
        Set<List<Object>> reported = new HashSet<>();
        findings.forEach(finding -> reported.add(List.of(finding.statement(), finding.kind(), finding.severity())));
        List<Finding> advised = new ArrayList<>(advisories.values());
        // A provider without parameters gets findings from the database's check, which its advisories would repeat.
        advised.removeIf(advisory -> suppressions.covers(advisory)
                || reported.contains(List.of(advisory.statement(), advisory.kind(), advisory.severity())));
        advised.sort(Comparator.comparing(Finding::severity).reversed());
        return new Report(
                oncePerCause(unsuppressed(suppressions)).stream()
                        .map(aliases::addTo)
                        .toList(),
                oncePerCause(advised),
                List.copyOf(substitutions),
                coverage);
    }

    /** One mistake in a result map, a fragment or a provider's helper may break dozens of statements. */
    private List<Finding> oncePerCause(List<Finding> all) {
        Map<Object, List<Finding>> byCause = new LinkedHashMap<>();
        for (Finding finding : all) {
            byCause.computeIfAbsent(causes.getOrDefault(finding, finding), key -> new ArrayList<>(1))
                    .add(finding);
        }
        return byCause.values().stream().map(Findings::merged).toList();
    }

    private static Finding merged(List<Finding> same) {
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
}
