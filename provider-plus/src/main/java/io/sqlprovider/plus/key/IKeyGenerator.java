package io.sqlprovider.plus.key;

import io.sqlprovider.plus.annotation.DbType;

/** Writes the query that takes the next value of a {@code @KeySequence}. */
public interface IKeyGenerator {
    /** Returns a select of the next value of the named sequence. */
    String executeSql(String incrementerName);

    /** Returns the database that the query is for. */
    DbType dbType();
}
