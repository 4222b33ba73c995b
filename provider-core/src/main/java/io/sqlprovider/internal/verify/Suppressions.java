package io.sqlprovider.internal.verify;

import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.read.definition.CheckHints;
import io.sqlprovider.internal.read.definition.Definitions;
import io.sqlprovider.internal.read.xml.AttributeLists;
import io.sqlprovider.verify.Finding;
import io.sqlprovider.verify.Finding.Kind;
import io.sqlprovider.verify.SuppressFindings;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Tells which findings a {@code @SuppressFindings} or a {@code provider:suppress} comment keeps out of the report. */
final class Suppressions {
    private final Callers callers;
    private final Map<String, Set<Kind>> inFiles = new HashMap<>();
    private final List<Finding> misspelt = new ArrayList<>();

    Suppressions(Definitions definitions, Callers callers) {
        this.callers = callers;
        new TreeMap<>(definitions.checkHints().suppressions())
                .forEach((id, comments) -> comments.forEach(comment -> read(id, comment)));
    }

    /** A colon ends the kinds, and starts the reason. */
    private void read(String id, CheckHints.Suppression comment) {
        Set<Kind> kinds = inFiles.computeIfAbsent(id, key -> EnumSet.noneOf(Kind.class));
        List<String> known = Arrays.stream(Kind.values()).map(Kind::name).toList();
        List<String> names = AttributeLists.tokens(comment.text().split(":", 2)[0], ", \t\r\n");
        for (String name : names.isEmpty() ? known : names) {
            if (known.contains(name)) {
                kinds.add(Kind.valueOf(name));
            } else {
                misspelt.add(Problem.warning(
                                Kind.SYNTAX,
                                comment.origin(),
                                "provider:suppress names '" + name + "', which is no kind of finding."
                                        + Spelling.hint(name, known))
                        .in(id));
            }
        }
    }

    /** The warnings about comments that name no kind. */
    List<Finding> misspelt() {
        return misspelt;
    }

    boolean covers(Finding finding) {
        String id = Callers.owner(finding.statement());
        for (AnnotatedElement declaration : callers.declarations(id)) {
            SuppressFindings asked = declaration.getAnnotation(SuppressFindings.class);
            if (asked != null
                    && (asked.value().length == 0 || List.of(asked.value()).contains(finding.kind()))) {
                return true;
            }
        }
        return inFiles.getOrDefault(id, Set.of()).contains(finding.kind());
    }
}
