package io.sqlprovider.internal.base.sqltext;

/** What a token is. */
public enum TokenKind {
    /** A keyword or a name without quotes. */
    WORD,
    /** A name in double quotes, backticks or brackets. */
    QUOTED_NAME,
    /** A string, with its prefix if it has one. */
    STRING,
    NUMBER,
    /** A JDBC parameter. */
    PARAMETER,
    /** Any other single character, or {@code ??}, which is how JDBC writes PostgreSQL's {@code ?} operator. */
    SYMBOL,
    /** What lies before the first token and after the last. */
    END
}
