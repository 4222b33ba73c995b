package io.sqlprovider.internal.read.definition;

import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.verify.Finding;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the readers saw that only the start-up check needs. Keys are full ids.
 *
 * @param otherDatabases the database ids of the XML variants that are not for this database
 * @param brokenResultMaps those of the broken ids that are result maps
 * @param brokenStatements what could be read of the broken statements
 * @param ignored the warnings about what the readers passed over
 */
public record CheckHints(
        Map<String, List<Suppression>> suppressions,
        Map<String, List<String>> otherDatabases,
        Set<String> brokenResultMaps,
        Map<String, StatementDefinition> brokenStatements,
        List<Finding> ignored) {
    public CheckHints {
        suppressions = Map.copyOf(suppressions);
        otherDatabases = Map.copyOf(otherDatabases);
        brokenResultMaps = Set.copyOf(brokenResultMaps);
        brokenStatements = Map.copyOf(brokenStatements);
        ignored = List.copyOf(ignored);
    }

    /** What follows {@code provider:suppress} in a comment, and the element that it is about. */
    public record Suppression(String text, Origin origin) {}
}
