package io.sqlprovider.internal.base.sqltext;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The words before a parenthesis that are known to read no table: keywords, types and built-in functions. One database's
 * built-in name is free for a user's function on another, so each database has a list of its own.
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

    private static final Set<String> POSTGRESQL = words("""
            array_agg bit_and bit_or bool_and bool_or every mode stddev stddev_pop stddev_samp string_agg var_pop var_samp
            variance convert decode greatest least
            ascii btrim char_length character_length chr concat_ws encode format initcap left length lpad md5 octet_length
            overlay position regexp_replace repeat reverse right rpad split_part starts_with strpos substr translate
            regexp_like regexp_substr ceil degrees log10 pi pow radians random trunc
            age date date_part date_trunc now to_char to_date to_number to_timestamp
            array_append array_length array_position array_remove array_to_string cardinality generate_series
            string_to_array unnest
            json_agg json_build_array json_build_object json_each json_object jsonb_agg jsonb_array_elements
            jsonb_build_array jsonb_build_object jsonb_each jsonb_insert jsonb_set row_to_json to_json to_jsonb
            plainto_tsquery to_tsquery to_tsvector ts_rank websearch_to_tsquery
            """);

    /** Only what MySQL and MariaDB both have. */
    private static final Set<String> MYSQL = words("""
            index key match partition value xor datetime
            bit_and bit_or group_concat stddev stddev_pop stddev_samp var_pop var_samp variance
            convert greatest if ifnull isnull least
            ascii char_length character_length concat_ws field find_in_set format hex instr lcase left length locate
            lpad md5 octet_length position regexp_replace regexp_substr repeat reverse right rpad sha1 sha2 substr
            substring_index ucase unhex ceil degrees log10 pi pow radians rand truncate
            curdate date date_add date_format date_sub datediff day dayofmonth dayofweek from_unixtime hour last_day minute
            month now quarter second str_to_date sysdate timestampadd timestampdiff unix_timestamp week year
            json_array json_arrayagg json_contains json_extract json_insert json_object json_objectagg json_remove
            json_replace json_set json_unquote json_value
            """);

    private static final Set<String> H2 = words("""
            key minus top value
            array_agg bit_and bit_or bool_and bool_or every group_concat listagg median mode stddev stddev_pop stddev_samp
            string_agg var_pop var_samp variance convert decode greatest ifnull least nvl nvl2
            ascii btrim char_length character_length chr concat_ws instr lcase left length locate lpad octet_length
            position regexp_like regexp_replace regexp_substr repeat right rpad substr translate ucase
            ceil degrees log10 pi radians rand random trunc truncate
            curdate date_trunc dateadd datediff day dayofmonth dayofweek formatdatetime hour last_day minute month now
            quarter second timestampadd timestampdiff to_char week year
            array_append array_length cardinality system_range unnest json_array json_arrayagg json_object json_objectagg
            """);

    private static final Set<String> SQLITE = words("""
            group_concat string_agg total ifnull iif
            concat_ws format hex instr length octet_length printf substr unhex
            ceil degrees log10 pi pow radians random trunc date datetime julianday strftime
            json_array json_each json_extract json_group_array json_insert json_object json_remove json_replace json_set
            jsonb_insert jsonb_set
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
    static boolean readsNoTable(String before, String word, Flavor flavor) {
        return STANDARD.contains(word)
                || builtInOf(flavor).contains(word)
                || KEYWORD_AFTER.getOrDefault(word, Set.of()).contains(before);
    }

    private static Set<String> builtInOf(Flavor flavor) {
        return switch (flavor) {
            case POSTGRESQL -> POSTGRESQL;
            case MYSQL -> MYSQL;
            case H2 -> H2;
            case SQLITE -> SQLITE;
            case STANDARD -> Set.of();
        };
    }

    private static Set<String> words(String text) {
        return Set.copyOf(List.of(text.strip().split("\\s+")));
    }
}
