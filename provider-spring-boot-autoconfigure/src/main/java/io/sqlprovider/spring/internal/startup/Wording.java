package io.sqlprovider.spring.internal.startup;

import io.sqlprovider.internal.host.HostSupport;
import io.sqlprovider.verify.Finding;
import io.sqlprovider.verify.Substitution;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Words findings for the log. */
final class Wording {
    private static final int SHOWN_OF_EACH_KIND = 3;

    private Wording() {}

    static String mistakes(List<Finding> findings) {
        StringBuilder text = new StringBuilder("The mappers have " + count(findings.size(), "mistake") + ":");
        for (Finding finding : findings) {
            text.append("\n\n  ")
                    .append(HostSupport.subjectOf(finding))
                    .append(' ')
                    .append(finding.kind())
                    .append("\n    ");
            text.append(finding.severity() == Finding.Severity.WARNING ? "Warning: " : "");
            text.append(finding.message().replace("\n", "\n    "));
        }
        return text.toString();
    }

    /** Returns one text for each kind. Unless {@code all} are wanted, it has the count and the first few. */
    static List<String> warnings(List<Finding> findings, boolean all) {
        return byKind(findings, "warning", all);
    }

    /** Like {@link #warnings}, for advisories that are not enforced. */
    static List<String> advisories(List<Finding> advisories, boolean all) {
        List<String> texts = byKind(advisories, "advisory finding", all);
        if (!texts.isEmpty()) {
            texts.add("To have advisory findings stop the start, set provider.verify.enforce-advisories=true.");
        }
        return texts;
    }

    static String substitutions(Collection<Substitution> substitutions, boolean all) {
        StringBuilder text = new StringBuilder(
                "An argument's text becomes SQL through ${} in " + count(substitutions.size(), "place"));
        if (!all) {
            return text + ". To review them, set logging.level." + StartupCheck.LOGGER + "=debug.";
        }
        text.append(':');
        substitutions.forEach(substitution -> text.append("\n  ").append(substitution));
        return text.toString();
    }

    private static List<String> byKind(List<Finding> findings, String noun, boolean all) {
        Map<Finding.Kind, List<Finding>> byKind =
                findings.stream().collect(Collectors.groupingBy(Finding::kind, TreeMap::new, Collectors.toList()));
        List<String> texts = new ArrayList<>();
        byKind.forEach((kind, ofKind) -> {
            int shown = all ? ofKind.size() : Math.min(ofKind.size(), SHOWN_OF_EACH_KIND);
            StringBuilder text = new StringBuilder(count(ofKind.size(), noun) + " of kind " + kind + ":");
            ofKind.subList(0, shown).forEach(finding -> text.append("\n  ").append(finding));
            if (shown < ofKind.size()) {
                text.append("\n  and ").append(ofKind.size() - shown).append(" more. To see all, set logging.level.");
                text.append(StartupCheck.LOGGER).append("=debug.");
            }
            texts.add(text.toString());
        });
        return texts;
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
