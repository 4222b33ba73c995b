package io.sqlprovider.rewrite.internal;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What becomes of a class, a method, a dependency or a key.
 *
 * @param value the new name, the static method to call, or the page of the manual that a mark points to
 */
record Outcome(Kind kind, String value) {
    enum Kind {
        RENAME,
        CALL,
        NAMED,
        ACCEPTED,
        DROP,
        MARK,
        STOP
    }

    /** What a comment that {@link #mark} wrote says. */
    record Mark(String problem, String page) {}

    static final String MIGRATION_PAGE = "migration.md";

    private static final Pattern MARK = Pattern.compile(" SQL Provider migration: (.*?)\\. See docs/(\\S+) in");

    static Outcome parse(String text) {
        String[] words = text.split(" ", 2);
        for (Kind kind : Kind.values()) {
            if (kind.name().toLowerCase(Locale.ROOT).equals(words[0])) {
                return new Outcome(kind, words.length > 1 ? words[1] : "");
            }
        }
        return new Outcome(Kind.RENAME, text);
    }

    /** The text of a comment, without its delimiters. Users search for its first words. */
    static String mark(String problem, String page) {
        return " SQL Provider migration: " + problem + ". See docs/" + page + " in SQL Provider's manual.";
    }

    static Stream<Mark> marksIn(String text) {
        return MARK.matcher(text).results().map(mark -> new Mark(mark.group(1), mark.group(2)));
    }

    /** Our artifacts that take the place of a dependency. */
    List<String> artifacts() {
        return List.of(value.split(" "));
    }

    /** The text of the comment on something that is left for the user to port. */
    String markOn(String name) {
        return mark(name + " has no counterpart", kind == Kind.MARK ? value : MIGRATION_PAGE);
    }

    boolean is(Kind other) {
        return kind == other;
    }
}
