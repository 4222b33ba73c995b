package io.sqlprovider.internal.base.sqltext;

/** How a database writes comments, strings and names. */
public enum Flavor {
    /** For an unknown database: standard SQL, and the quoting of others where that cannot mean anything else. */
    STANDARD,
    H2,
    POSTGRESQL,
    /** MySQL and MariaDB, without the {@code NO_BACKSLASH_ESCAPES} mode. */
    MYSQL,
    SQLITE;

    /** Returns the flavor for the name of a dialect. */
    public static Flavor of(String dialectName) {
        return switch (dialectName) {
            case "H2" -> H2;
            case "PostgreSQL" -> POSTGRESQL;
            case "MySQL", "MariaDB" -> MYSQL;
            case "SQLite" -> SQLITE;
            default -> STANDARD;
        };
    }

    boolean hashComments() {
        return this == MYSQL;
    }

    boolean slashComments() {
        return this == H2;
    }

    /** Whether {@code 1--1} is a subtraction. */
    boolean dashCommentNeedsSpace() {
        return this == MYSQL;
    }

    boolean nestedComments() {
        return this == H2 || this == POSTGRESQL;
    }

    boolean backslashEscapes() {
        return this == MYSQL;
    }

    /** Whether {@code E'…'} has backslash escapes. */
    boolean escapeStrings() {
        return this == POSTGRESQL || this == STANDARD;
    }

    boolean dollarQuotes() {
        return this != MYSQL && this != SQLITE;
    }

    /** Elsewhere brackets are array syntax. */
    boolean bracketNames() {
        return this == SQLITE || this == STANDARD;
    }
}
