package io.sqlprovider.plus.wrapper;

import io.sqlprovider.plus.wrapper.internal.Parts;
import io.sqlprovider.plus.wrapper.internal.PartsHolder;
import io.sqlprovider.plus.wrapper.internal.SegmentText;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The conditions of a statement, as a mapper method takes them. {@link Wrappers} makes the kinds that there are.
 *
 * <p>The getters are for a statement of the application's own, which names its wrapper {@code ew} and ends in, for
 * example, <code>${ew.customSqlSegment}</code>. There a getter reference gives the column of that statement's
 * configuration. Called from elsewhere, they name columns as the configuration that mapped the entity last does.
 *
 * <p>A wrapper that is no longer changed may be shared by threads and by factories.
 *
 * @param <T> the entity
 */
public abstract class Wrapper<T> extends PartsHolder {
    private static final long serialVersionUID = 1L;

    Wrapper(Parts parts) {
        super(parts);
    }

    /** Returns the entity whose properties are conditions too, or null. */
    @SuppressWarnings("unchecked") // only a T is ever set
    public @Nullable T getEntity() {
        return (T) Parts.of(this).entity();
    }

    /** Returns the select list, or null if none was set. */
    public @Nullable String getSqlSelect() {
        return SegmentText.of(this).select();
    }

    /** Returns what follows {@code SET}, or null if there is no assignment. */
    public @Nullable String getSqlSet() {
        return SegmentText.of(this).assignments();
    }

    /** Returns the comment with its delimiters, or null. */
    public @Nullable String getSqlComment() {
        return SegmentText.of(this).comment();
    }

    /** Returns the SQL that stands before the statement, or null. */
    public @Nullable String getSqlFirst() {
        return SegmentText.of(this).first();
    }

    /** Returns the conditions in parentheses, then the grouping, the order and the last SQL. The entity has no part in it. */
    public String getSqlSegment() {
        return SegmentText.of(this).segment();
    }

    /** Returns {@link #getSqlSegment}, after {@code WHERE} if there are conditions. */
    public String getCustomSqlSegment() {
        return isEmptyOfNormal() ? getSqlSegment() : "WHERE " + getSqlSegment();
    }

    /** Returns {@link #getSqlSegment} with a {@code ?} for each value. */
    public String getTargetSql() {
        return SegmentText.of(this).segmentWithMarks();
    }

    /** Returns the values, under the names that the segments' placeholders give them. A change to the map changes what is bound. */
    public Map<String, @Nullable Object> getParamNameValuePairs() {
        return Parts.of(this).valuesByName();
    }

    /** Returns whether there is no condition, from a call or from the entity. */
    public boolean isEmptyOfWhere() {
        return isEmptyOfNormal() && isEmptyOfEntity();
    }

    /** Returns the opposite of {@link #isEmptyOfWhere}. */
    public boolean isNonEmptyOfWhere() {
        return !isEmptyOfWhere();
    }

    /** The older name of {@link #isNonEmptyOfWhere}. */
    public boolean nonEmptyOfWhere() {
        return isNonEmptyOfWhere();
    }

    /** Returns whether no call has added a condition. */
    public boolean isEmptyOfNormal() {
        return !SegmentText.of(this).hasConditions();
    }

    /** Returns the opposite of {@link #isEmptyOfNormal}. */
    public boolean isNonEmptyOfNormal() {
        return !isEmptyOfNormal();
    }

    /** The older name of {@link #isNonEmptyOfNormal}. */
    public boolean nonEmptyOfNormal() {
        return isNonEmptyOfNormal();
    }

    /** Returns whether the entity gives no condition. */
    public boolean isEmptyOfEntity() {
        return !SegmentText.of(this).hasEntityConditions();
    }

    /** Returns the opposite of {@link #isEmptyOfEntity}. */
    public boolean isNonEmptyOfEntity() {
        return !isEmptyOfEntity();
    }

    /** The older name of {@link #isNonEmptyOfEntity}. */
    public boolean nonEmptyOfEntity() {
        return isNonEmptyOfEntity();
    }

    /** Removes everything that was added, and the entity, so that the wrapper can be used again. */
    public void clear() {
        Parts.of(this).clear();
    }
}
