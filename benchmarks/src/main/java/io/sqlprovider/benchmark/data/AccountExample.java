package io.sqlprovider.benchmark.data;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Conditions in the shape that MyBatis Generator gives them: groups that are joined by OR, of conditions joined by AND. */
public final class AccountExample {
    private final List<Criteria> oredCriteria;
    private final @Nullable String orderByClause;

    public AccountExample(List<Criteria> oredCriteria, @Nullable String orderByClause) {
        this.oredCriteria = oredCriteria;
        this.orderByClause = orderByClause;
    }

    public List<Criteria> getOredCriteria() {
        return oredCriteria;
    }

    public @Nullable String getOrderByClause() {
        return orderByClause;
    }

    /** One group. */
    public static final class Criteria {
        private final List<Criterion> criteria;

        public Criteria(Criterion... criteria) {
            this.criteria = List.of(criteria);
        }

        public boolean isValid() {
            return !criteria.isEmpty();
        }

        public List<Criterion> getCriteria() {
            return criteria;
        }
    }

    /** A column and an operator, with no value, one, two or a list. */
    public static final class Criterion {
        private final String condition;
        private final @Nullable Object value;
        private final @Nullable Object secondValue;

        public Criterion(String condition, @Nullable Object value, @Nullable Object secondValue) {
            this.condition = condition;
            this.value = value;
            this.secondValue = secondValue;
        }

        public String getCondition() {
            return condition;
        }

        public @Nullable Object getValue() {
            return value;
        }

        public @Nullable Object getSecondValue() {
            return secondValue;
        }

        public boolean isNoValue() {
            return value == null;
        }

        public boolean isSingleValue() {
            return !isNoValue() && !isBetweenValue() && !isListValue();
        }

        public boolean isBetweenValue() {
            return secondValue != null;
        }

        public boolean isListValue() {
            return value instanceof List;
        }
    }
}
