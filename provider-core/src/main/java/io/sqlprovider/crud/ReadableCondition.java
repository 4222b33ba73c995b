package io.sqlprovider.crud;

import io.sqlprovider.entity.ColumnNames;
import io.sqlprovider.exception.BindingException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The getters of {@link Example.Criterion}: a condition as SQL text and the values that follow it. Exactly one of the four
 * {@code is...Value} methods is true. An empty list reads as a constant condition with no value.
 */
public abstract class ReadableCondition {

    private final Class<?> entity;
    private final Term term;
    private final List<@Nullable Object> values;

    ReadableCondition(Class<?> entity, Term term) {
        this.entity = entity;
        this.term = term;
        this.values = Objects.requireNonNull(term.values());
    }

    /** Returns {@code and} or {@code or}: how this condition joins those before it. */
    public String getAndOr() {
        return term.or() ? "or" : "and";
    }

    /** Returns the SQL before the values, such as {@code user_name =}. */
    public String getCondition() {
        if (term.isEmptyList()) {
            return term.constant();
        } else if (term.operator().isRaw()) {
            return term.subject();
        } else if (term.operator() == Term.Operator.ESCAPED_LIKE) {
            throw new BindingException(
                    "The condition on '" + term.subject() + "' needs an ESCAPE clause after its value, "
                            + "so it cannot be read as a criterion. Use andLike, or write the example with TableSql.");
        }
        return ColumnNames.of(entity).column(term.subject())
                + term.operator().sql.stripTrailing().toLowerCase(Locale.ROOT);
    }

    /** Returns the value, the list of values, or the start of a range. */
    public @Nullable Object getValue() {
        if (isNoValue()) {
            return null;
        }
        return isListValue() ? Collections.unmodifiableList(values) : values.get(0);
    }

    /** Returns the end of a range, or null. */
    public @Nullable Object getSecondValue() {
        return isBetweenValue() ? values.get(1) : null;
    }

    /** Returns null: a criterion names no type handler. SQL that MyBatis Generator wrote asks for it. */
    public @Nullable String getTypeHandler() {
        return null;
    }

    /** Returns whether the condition is complete without a value. */
    public boolean isNoValue() {
        return values.isEmpty();
    }

    /** Returns whether one value follows. */
    public boolean isSingleValue() {
        return values.size() == 1 && !isListValue();
    }

    /** Returns whether two values follow, with {@code and} between them. */
    public boolean isBetweenValue() {
        return values.size() == 2 && !isListValue();
    }

    /** Returns whether a list in parentheses follows. */
    public boolean isListValue() {
        return term.operator().takesList() && !values.isEmpty();
    }
}
