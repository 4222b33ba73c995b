package io.sqlprovider.spring.internal.startup;

import io.sqlprovider.verify.Finding;
import io.sqlprovider.verify.Substitution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Writes a report in SARIF 2.1.0, from which a code host annotates the lines of a pull request. */
final class SarifFile {
    private static final String SUBSTITUTION_RULE = "TEXT_SUBSTITUTION";

    private final SourceFiles sources;
    private final Set<String> rules = new TreeSet<>();
    private final List<String> results = new ArrayList<>();

    SarifFile(SourceFiles sources) {
        this.sources = sources;
    }

    void write(Path file, Collection<Finding> findings, Collection<Substitution> substitutions) throws IOException {
        for (Finding finding : findings) {
            add(
                    finding.kind().name(),
                    finding.severity().name().toLowerCase(Locale.ROOT),
                    finding.statement() + ": " + finding.message(),
                    sources.locate(finding.source(), finding.line()));
        }
        for (Substitution substitution : substitutions) {
            add(
                    SUBSTITUTION_RULE,
                    "note",
                    substitution.statement() + ": ${" + substitution.expression()
                            + "} writes an argument's text into the SQL.",
                    sources.locate(substitution.source(), substitution.line()));
        }
        String ruleList =
                rules.stream().map(rule -> "{\"id\": " + quoted(rule) + "}").collect(Collectors.joining(", "));
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null) {
            Files.createDirectories(folder);
        }
        Files.writeString(file, """
                {
                  "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
                  "version": "2.1.0",
                  "runs": [{
                    "tool": {"driver": {"name": "SQL Provider", "rules": [%s]}},
                    "results": [
                %s
                    ]
                  }]
                }
                """.formatted(ruleList, String.join(",\n", results)));
    }

    private void add(String rule, String level, String message, SourceFiles.Place place) {
        rules.add(rule);
        // In a SARIF message, a single brace belongs to a placeholder such as {0}.
        String text = message.replace("{", "{{").replace("}", "}}");
        results.add("      {\"ruleId\": " + quoted(rule) + ", \"level\": " + quoted(level)
                + ", \"message\": {\"text\": " + quoted(text)
                + "}, \"locations\": [{\"physicalLocation\": {\"artifactLocation\": {\"uri\": " + quoted(place.uri())
                + "}, \"region\": {\"startLine\": " + place.line() + "}}}]}");
    }

    /** The application may have no JSON library. */
    private static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                json.append('\\').append(c);
            } else if (c < ' ' || Character.isSurrogate(c)) {
                json.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                json.append(c);
            }
        }
        return json.append('"').toString();
    }
}
