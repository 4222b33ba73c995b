package io.sqlprovider.verify;

import io.sqlprovider.internal.base.support.Subject;

/**
 * One mistake, or one thing that looks like a mistake. Later releases may add components, so read it through its
 * accessors and not with a record pattern.
 *
 * @param severity whether a call can ever succeed
 * @param kind what sort of mistake it is
 * @param statement the id of the statement, or of the result map, that it is in
 * @param source the file, or the class and method
 * @param line the line in the file, or 0
 * @param message what was found, and the fix or the nearest valid name
 */
public record Finding(Severity severity, Kind kind, String statement, String source, int line, String message) {

    @Override
    public String toString() {
        return Subject.of(statement, source, line) + ": " + message;
    }

    /** How sure a finding is. */
    public enum Severity {
        /** It looks wrong, but a call may succeed. */
        WARNING,
        /** A call can never succeed. */
        ERROR
    }

    /** The sorts of finding. Later releases may add more. */
    public enum Kind {
        /** A mapper method has no statement. */
        MISSING_STATEMENT,
        /** A name is none of the method's parameters. */
        UNKNOWN_PARAMETER,
        /** A class has no such property. */
        UNKNOWN_PROPERTY,
        /** A result map, fragment, parameter map, cache or nested select does not exist. */
        UNKNOWN_REFERENCE,
        /** A class or alias does not exist, or has no type handler. */
        UNKNOWN_TYPE,
        /** An expression, a placeholder or a script does not parse, or is not allowed. */
        SYNTAX,
        /** A method's return type cannot hold the result, or the result cannot be built. */
        RETURN_TYPE,
        /** A parameter is used by a name that the compiler dropped, for want of {@code -parameters}. */
        LOST_PARAMETER_NAMES,
        /** An expression calls a method that its class does not have. */
        UNKNOWN_METHOD,
        /** A number is compared with {@code ''}, which counts as 0. */
        NUMBER_COMPARED_WITH_EMPTY_STRING,
        /** A string is compared with a character such as {@code '1'}, which counts as its code. */
        STRING_COMPARED_WITH_DIGIT,
        /** A placeholder stands inside quotes, where it is no parameter. */
        QUOTED_PLACEHOLDER,
        /** An update or delete can lose its whole {@code where}. */
        VANISHING_WHERE,
        /** A stream of joined results holds all its rows in memory, for want of {@code resultOrdered}. */
        UNORDERED_STREAM,
        /** The shared cache cannot copy a select's results. */
        NOT_SERIALIZABLE,
        /** The database has no such table. */
        UNKNOWN_TABLE,
        /** The database has no such column. */
        UNKNOWN_COLUMN,
        /** The database cannot parse the SQL. */
        INVALID_SQL,
        /** A selected column is read by nothing. */
        UNMAPPED_COLUMN,
        /** A record is filled in column order, and a column goes to another component than the one of its name. */
        MISPLACED_COLUMN,
        /** A column's type does not convert to the type that it is read as. */
        COLUMN_TYPE,
        /** A provider glues a string argument into its SQL. This kind and those after it are always advisories. */
        SQL_INJECTION,
        /** A provider's parameter is of a type that cannot take the mapper method's argument. */
        PROVIDER_PARAMETER_TYPE,
        /** A placeholder has no closing brace. */
        UNCLOSED_PLACEHOLDER,
        /** An element such as {@code <if>} stands outside a {@code <script>}, and so is sent to the database. */
        TAG_OUTSIDE_SCRIPT,
        /** The SQL has a {@code ?} to which nothing binds a value. */
        BARE_QUESTION_MARK,
        /** A statement's SQL is null or blank. */
        EMPTY_SQL,
        /** A statement is declared as a select, but is a write that gives no rows. */
        WRITE_IN_SELECT,
        /** A collection is bound to one placeholder. */
        COLLECTION_IN_PLACEHOLDER,
        /** A {@code keyProperty} does not exist, or cannot be set. */
        KEY_PROPERTY,
        /** The result has no property of the name that {@code @MapKey} gives. */
        MAP_KEY,
        /** None of the selected columns maps to the result's class. */
        NO_MAPPED_COLUMN
    }
}
