package io.sqlprovider.compat.internal.mapping;

import io.sqlprovider.compat.internal.mapping.ComposerWithPaths.ValuePath;
import io.sqlprovider.internal.compile.script.RenderedSql;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Matches the values of a rendering with the paths that its composer offers. */
final class ValuePaths {
    private ValuePaths() {}

    /** Returns the path of each value, or null where it has none. An offer is used once, so equal values keep their own paths. */
    static @Nullable String[] match(RenderedSql sql, List<ValuePath> offers) {
        @Nullable String[] paths = new String[sql.values().length];
        Map<String, Integer> nextOffer = new HashMap<>();
        for (int i = 0; i < paths.length; i++) {
            String property = sql.placeholders()[i].definition().property();
            for (int at = nextOffer.getOrDefault(property, 0); at < offers.size() && paths[i] == null; at++) {
                ValuePath offer = offers.get(at);
                if (offer.property().equals(property) && Objects.deepEquals(offer.value(), sql.values()[i])) {
                    paths[i] = offer.path();
                    nextOffer.put(property, at + 1);
                }
            }
        }
        return paths;
    }
}
