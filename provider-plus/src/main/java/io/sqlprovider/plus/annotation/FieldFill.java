package io.sqlprovider.plus.annotation;

/** The writes in which a {@code MetaObjectHandler} fills a property. Such a write stores the property even if it is null. */
public enum FieldFill {
    /** None. */
    DEFAULT,
    /** Inserts. */
    INSERT,
    /** Updates. */
    UPDATE,
    /** Inserts and updates. */
    INSERT_UPDATE
}
