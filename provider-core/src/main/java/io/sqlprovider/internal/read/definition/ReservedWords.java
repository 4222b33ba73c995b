package io.sqlprovider.internal.read.definition;

import java.util.Locale;
import java.util.Set;

/**
 * The words that common databases refuse as a bare name. One list serves all, so that it can be told without a database
 * that a name needs no quotes. Quoting a word that another database would take does no harm. A dialect's syntax may add
 * words of its own.
 */
final class ReservedWords {
    private static final Set<String> WORDS = Set.of("""
            accessible add all alter analyse analyze and any array as asc asensitive asymmetric authorization
            autoincrement before between bigint binary blob both by call cascade case cast change char character check
            collate collation column commit concurrently condition constraint continue convert create cross cube
            cume_dist current_catalog current_date current_path current_role current_schema current_time
            current_timestamp current_user cursor database databases day dec decimal declare default deferrable delayed
            delete dense_rank desc describe deterministic distinct distinctrow div do double drop dual each else elseif
            empty enclosed end escape escaped except exists exit explain false fetch first_value float for force foreign
            freeze from full fulltext function generated get grant group grouping groups having high_priority hour if
            ignore ilike in index infile initially inner inout insensitive insert int integer intersect interval into is
            isnull iterate join key keys kill lag last_value lateral lead leading leave left like limit linear lines load
            localtime localtimestamp lock long longblob longtext loop low_priority manual match maxvalue mediumblob
            mediumint mediumtext minus minute mod modifies month natural not nothing notnull nth_value ntile null numeric
            of offset on only optimize option optionally or order out outer outfile over overlaps parallel partition
            percent_rank placing position precision primary procedure purge qualify raise range rank read reads real recursive
            references regexp release rename repeat replace require resignal restrict return returning revoke right rlike
            row row_number rownum rows schema schemas second select sensitive separator session_user set show signal
            similar slow smallint some spatial specific sql sqlexception sqlstate sqlwarning ssl starting stored
            straight_join symmetric system system_user table tablesample terminated then tinyblob tinyint tinytext to top
            trailing transaction trigger true uescape undo union unique unknown unlock unsigned update usage use user
            using utc_date utc_time utc_timestamp value values varbinary varchar variadic varying vector verbose virtual
            when where while window with write xor year year_month zerofill
            """.strip().split("\\s+"));

    private ReservedWords() {}

    static boolean contains(String word) {
        return WORDS.contains(word.toLowerCase(Locale.ROOT));
    }
}
