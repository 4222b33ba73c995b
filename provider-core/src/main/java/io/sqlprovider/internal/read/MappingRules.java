package io.sqlprovider.internal.read;

import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.read.definition.ResultMapping;
import io.sqlprovider.internal.read.xml.AttributeLists;
import io.sqlprovider.verify.Finding;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rules for one mapping of a result map that XML and annotations share. */
final class MappingRules {
    private MappingRules() {}

    /** Reads a nested select, whose column may be a list such as <code>{id=author_id, state=state}</code>. */
    static ResultMapping.Select select(
            String statement, @Nullable String column, boolean lazy, Origin origin, List<Mistake> mistakes) {
        if (column == null || (column.indexOf('=') < 0 && column.indexOf(',') < 0)) {
            return new ResultMapping.Select(statement, Map.of(), lazy);
        }
        List<String> parts = AttributeLists.tokens(column, "{}=, \t\r\n");
        if (parts.size() < 2) {
            mistakes.add(new Mistake(
                    Finding.Kind.SYNTAX,
                    origin,
                    "The column '" + column + "' is no list of pairs. Write it as {property=column, other=column}."));
        }
        Map<String, String> composite = new LinkedHashMap<>();
        for (int i = 0; i + 1 < parts.size(); i += 2) {
            composite.put(parts.get(i), parts.get(i + 1));
        }
        return new ResultMapping.Select(statement, Collections.unmodifiableMap(composite), lazy);
    }

    /**
     * Returns the mapping's column, or null if the attribute is a list such as <code>{id=author_id}</code> for a nested
     * select.
     */
    static @Nullable String plainColumn(@Nullable String column, ResultMapping.@Nullable Nested nested) {
        return nested instanceof ResultMapping.Select select
                        && !select.composite().isEmpty()
                ? null
                : column;
    }

    static ResultMapping checked(ResultMapping mapping, List<Mistake> mistakes) {
        boolean needsColumn = mapping.nested() == null
                || (mapping.nested() instanceof ResultMapping.Select select
                        && select.composite().isEmpty());
        if (needsColumn && mapping.column() == null) {
            String subject = mapping.property() == null ? "A mapping" : "The mapping of '" + mapping.property() + "'";
            mistakes.add(
                    new Mistake(Finding.Kind.SYNTAX, mapping.origin(), subject + " names no column. Add 'column'."));
        }
        return mapping;
    }

    static Mistake selectAndResultMap(Origin origin) {
        return new Mistake(Finding.Kind.SYNTAX, origin, "A mapping has both a 'select' and a 'resultMap'. Keep one.");
    }
}
