package io.sqlprovider.verify;

import io.sqlprovider.internal.base.support.Subject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the start-up check found. Immutable. */
public final class Report {
    private final List<Finding> findings;
    private final List<Finding> advisories;
    private final List<Substitution> substitutions;
    private final @Nullable Coverage coverage;

    /** Creates the report of a check in which no database took part. */
    public Report(List<Finding> findings) {
        this(findings, null);
    }

    /** Creates a report. The coverage is null if no database took part. */
    public Report(List<Finding> findings, @Nullable Coverage coverage) {
        this(findings, List.of(), List.of(), coverage);
    }

    /** Creates a report with all its parts. The coverage is null if no database took part. */
    public Report(
            List<Finding> findings,
            List<Finding> advisories,
            List<Substitution> substitutions,
            @Nullable Coverage coverage) {
        this.findings = List.copyOf(findings);
        this.advisories = List.copyOf(advisories);
        this.substitutions = List.copyOf(substitutions);
        this.coverage = coverage;
    }

    /** Returns the errors and the warnings. The {@link #advisories} are not among them. */
    public List<Finding> findings() {
        return findings;
    }

    /** Returns the findings about calls that can never succeed. */
    public List<Finding> errors() {
        return only(Finding.Severity.ERROR);
    }

    /** Returns the findings about what looks wrong. */
    public List<Finding> warnings() {
        return only(Finding.Severity.WARNING);
    }

    private List<Finding> only(Finding.Severity severity) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity)
                .toList();
    }

    /**
     * Returns what the checks of providers, and the other checks that the manual lists as advisory, have found. These
     * stop an application only if it asks for that, so a release that finds more cannot keep it from starting.
     */
    public List<Finding> advisories() {
        return advisories;
    }

    /** Returns this report with the advisories counted among its findings, errors and warnings. */
    public Report enforcingAdvisories() {
        List<Finding> all = new ArrayList<>(findings);
        all.addAll(advisories);
        all.sort(Comparator.comparing(Finding::severity).reversed());
        return new Report(all, List.of(), substitutions, coverage);
    }

    /** Returns every <code>${}</code> that writes an argument's text into the SQL, for review. They are no findings. */
    public List<Substitution> substitutions() {
        return substitutions;
    }

    /**
     * Returns this report with one warning in the place of each family: four or more like warnings about statements of
     * the same name, such as the {@code ...ByExample} writes that MyBatis Generator gives every mapper.
     */
    public Report folded() {
        return new Report(Families.fold(findings), Families.fold(advisories), substitutions, coverage);
    }

    /** Returns how much the database saw, if it took part. */
    public Optional<Coverage> coverage() {
        return Optional.ofNullable(coverage);
    }

    /** Returns the counts, and then the {@link #folded} findings and the substitutions, for people to read. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(
                "Errors: " + errors().size() + ". Warnings: " + warnings().size() + ".");
        if (!advisories.isEmpty()) {
            text.append(" Advisories: ").append(advisories.size()).append('.');
        }
        if (coverage != null) {
            text.append(' ').append(coverage);
        }
        append(Families.fold(findings), "", text);
        append(Families.fold(advisories), "ADVISORY ", text);
        if (!substitutions.isEmpty()) {
            text.append("\n\nFor review, an argument's text becomes SQL in:");
            Families.lines(substitutions).forEach(line -> text.append("\n  ").append(line));
        }
        return text.toString();
    }

    private static void append(List<Finding> findings, String label, StringBuilder text) {
        for (Finding finding : findings) {
            text.append("\n\n")
                    .append(label)
                    .append(finding.severity())
                    .append(' ')
                    .append(finding.kind())
                    .append(' ')
                    .append(Subject.of(finding.statement(), finding.source(), finding.line()))
                    .append("\n  ")
                    .append(finding.message());
        }
    }

    /**
     * The statements that the database did and did not judge. Like a {@link Finding}, it may gain components.
     *
     * @param checked how many have one SQL text, which it judged
     * @param partlyChecked how many are dynamic, and had some of their renderings judged
     * @param unchecked the ids of the rest
     */
    public record Coverage(int checked, int partlyChecked, List<String> unchecked) {
        /** Copies the list. */
        public Coverage {
            unchecked = List.copyOf(unchecked);
        }

        @Override
        public String toString() {
            return "Statements checked by the database: " + checked + " in full, " + partlyChecked + " in part, "
                    + unchecked.size() + " not at all.";
        }
    }
}
