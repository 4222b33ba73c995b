package io.sqlprovider.verify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Folds the warnings that a code generator repeats in every mapper into one. Errors are never folded. */
final class Families {
    private static final String BY_EXAMPLE = "ByExample";
    private static final int SMALLEST = 4;

    private Families() {}

    static List<Finding> fold(List<Finding> findings) {
        Map<Object, List<Finding>> families = group(findings, Families::familyOf);
        List<Finding> folded = new ArrayList<>();
        for (Finding finding : findings) {
            List<Finding> family = families.getOrDefault(familyOf(finding), List.of());
            if (family.size() < SMALLEST) {
                folded.add(finding);
            } else if (family.get(0).equals(finding)) {
                String message = finding.message() + more(finding.statement(), family.size() - 1);
                folded.add(new Finding(
                        finding.severity(),
                        finding.kind(),
                        finding.statement(),
                        finding.source(),
                        finding.line(),
                        message));
            }
        }
        return folded;
    }

    /** Returns a line for each substitution, or for each family of them. */
    static List<String> lines(List<Substitution> substitutions) {
        Map<Object, List<Substitution>> families =
                group(substitutions, each -> List.of(name(each.statement()), each.expression()));
        List<String> lines = new ArrayList<>();
        for (List<Substitution> family : families.values()) {
            Substitution first = family.get(0);
            if (family.size() < SMALLEST) {
                family.forEach(each -> lines.add(each.toString()));
            } else {
                lines.add(first + "." + more(first.statement(), family.size() - 1));
            }
        }
        return lines;
    }

    private static <T> Map<Object, List<T>> group(List<T> items, Function<T, Object> key) {
        Map<Object, List<T>> groups = new LinkedHashMap<>();
        for (T item : items) {
            groups.computeIfAbsent(key.apply(item), unused -> new ArrayList<>()).add(item);
        }
        return groups;
    }

    private static Object familyOf(Finding finding) {
        String name = name(finding.statement());
        if (finding.severity() == Finding.Severity.ERROR) {
            return finding;
        }
        // The generated updates and deletes word the same warning differently.
        boolean generated = finding.kind() == Finding.Kind.VANISHING_WHERE && name.endsWith(BY_EXAMPLE);
        return List.of(finding.kind(), name, generated ? "" : finding.message());
    }

    /** The statement's name in its mapper. All of MyBatis Generator's {@code ...ByExample} statements share one. */
    private static String name(String statement) {
        String name = statement.substring(statement.lastIndexOf('.') + 1);
        return name.contains(BY_EXAMPLE) ? "..." + BY_EXAMPLE : name;
    }

    private static String more(String statement, int others) {
        return " The same holds for " + others + " more statements named " + name(statement) + ".";
    }
}
