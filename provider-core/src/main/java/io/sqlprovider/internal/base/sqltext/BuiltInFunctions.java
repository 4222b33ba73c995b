package io.sqlprovider.internal.base.sqltext;

import io.sqlprovider.dialect.Syntax;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The words before a parenthesis that are known to read no table: keywords, types and built-in functions. One database's
 * built-in name is free for a user's function on another, so each {@link Syntax} adds a list of its own.
 */
final class BuiltInFunctions {
    /** Reserved words, types, and the functions of standard SQL. They are all that is known of other databases. */
    private static final Set<String> STANDARD = words("""
            all and any array as between by case cube distinct else except exists from group having ilike in intersect
            join lateral like limit not offset on only or rollup row select some straight_join table then union using values
            when where with returning set insert

            binary bit char character dec decimal float int nchar numeric nvarchar time timestamp timestamptz varbinary
            varchar varchar2 varying interval

            avg count cume_dist dense_rank first_value grouping lag last_value lead max min nth_value ntile percent_rank
            percentile_cont percentile_disc rank row_number sum
            cast coalesce nullif concat lower ltrim replace rtrim substring trim upper extract
            abs ceiling exp floor ln log mod power round sign sqrt acos asin atan atan2 cos sin tan
            current_date current_time current_timestamp
            """);

    /** Words that are keywords only after one of these tokens. Elsewhere they can name a function, as "first" often does. */
    private static final Map<String, Set<String>> KEYWORD_AFTER = Map.ofEntries(
            Map.entry("against", Set.of(")")),
            Map.entry("apply", Set.of("cross", "outer")),
            Map.entry("conflict", Set.of("on")),
            Map.entry("filter", Set.of(")")),
            Map.entry("first", Set.of("fetch")),
            Map.entry("index", Set.of("use", "force", "ignore")),
            Map.entry("materialized", Set.of("as", "not")),
            Map.entry("next", Set.of("fetch")),
            Map.entry("over", Set.of(")", "nulls")),
            Map.entry("sets", Set.of("grouping")));

    private BuiltInFunctions() {}

    /** @param before the token before the word. Both are in lower case. */
    static boolean readsNoTable(String before, String word, Syntax syntax) {
        return STANDARD.contains(word)
                || syntax.hasFunction(word)
                || KEYWORD_AFTER.getOrDefault(word, Set.of()).contains(before);
    }

    private static Set<String> words(String text) {
        return Set.copyOf(List.of(text.strip().split("\\s+")));
    }
}
