package io.sqlprovider.plus.annotation;

/** Values for {@link TableField#condition}. The first {@code %s} is the column, and the second is the property. */
public final class SqlCondition {
    /** The column equals the value. */
    public static final String EQUAL = "%s=#{%s}";

    /** The column differs from the value. */
    public static final String NOT_EQUAL = "%s&lt;&gt;#{%s}";

    /** The column contains the value. */
    public static final String LIKE = "%s LIKE CONCAT('%%',#{%s},'%%')";

    /** The column contains the value, where {@code CONCAT} takes only two arguments. */
    public static final String ORACLE_LIKE = "%s LIKE CONCAT(CONCAT('%%',#{%s}),'%%')";

    /** The column ends with the value. */
    public static final String LIKE_LEFT = "%s LIKE CONCAT('%%',#{%s})";

    /** The column starts with the value. */
    public static final String LIKE_RIGHT = "%s LIKE CONCAT(#{%s},'%%')";

    private SqlCondition() {}
}
