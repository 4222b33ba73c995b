package io.sqlprovider.internal.read.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Splits the lists that attributes hold. */
public final class AttributeLists {
    private AttributeLists() {}

    /** Splits at each of the {@code delimiters}, leaving out empty parts. */
    public static List<String> tokens(String text, String delimiters) {
        List<String> tokens = new ArrayList<>();
        for (StringTokenizer parts = new StringTokenizer(text, delimiters); parts.hasMoreTokens(); ) {
            tokens.add(parts.nextToken());
        }
        return List.copyOf(tokens);
    }

    /** Splits at commas, and trims each name. */
    public static List<String> names(@Nullable String text) {
        if (text == null) {
            return List.of();
        }
        List<String> names = new ArrayList<>();
        for (String name : tokens(text, ",")) {
            if (!name.isBlank()) {
                names.add(name.trim());
            }
        }
        return List.copyOf(names);
    }
}
