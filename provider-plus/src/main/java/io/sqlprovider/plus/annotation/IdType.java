package io.sqlprovider.plus.annotation;

/** Where the key of a new row comes from. */
public enum IdType {
    /** The database generates it, and it is written back to the entity. */
    AUTO,
    /** As the global settings say. As a global setting, the same as {@link #INPUT}. */
    NONE,
    /** The caller sets it, or a {@link KeySequence} does. */
    INPUT,
    /** The {@code IdentifierGenerator} gives a number, by default a snowflake key, unless the caller has set one. */
    ASSIGN_ID,
    /** The {@code IdentifierGenerator} gives a UUID without dashes, unless the caller has set a key. */
    ASSIGN_UUID;

    /** Returns the type's number, from 0 for {@link #AUTO} to 4 for {@link #ASSIGN_UUID}. */
    @SuppressWarnings("EnumOrdinal") // the number is defined as the position
    public int getKey() {
        return ordinal();
    }
}
