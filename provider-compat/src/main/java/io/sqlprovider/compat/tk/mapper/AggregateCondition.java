package io.sqlprovider.compat.tk.mapper;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What {@link AggregationMapper} computes: a function of one property, for each group. It counts by default. Not thread-safe. */
public class AggregateCondition implements Serializable {
    private static final long serialVersionUID = 1L;

    private final ArrayList<String> groupByProperties = new ArrayList<>();
    private @Nullable String aggregateProperty;
    private @Nullable String aggregateAliasName;
    private AggregateType aggregateType = AggregateType.COUNT;

    /** Creates a condition that has yet to get its property. */
    public AggregateCondition() {}

    /** Counts a property. */
    public AggregateCondition(String aggregateProperty) {
        this(aggregateProperty, AggregateType.COUNT, null);
    }

    /** Counts a property in each group. */
    public AggregateCondition(String aggregateProperty, String @Nullable [] groupByProperties) {
        this(aggregateProperty, AggregateType.COUNT, groupByProperties);
    }

    /** Applies a function to a property. */
    public AggregateCondition(String aggregateProperty, AggregateType aggregateType) {
        this(aggregateProperty, aggregateType, null);
    }

    /** Applies a function to a property in each group. */
    public AggregateCondition(
            String aggregateProperty, AggregateType aggregateType, String @Nullable [] groupByProperties) {
        this.aggregateProperty = aggregateProperty;
        this.aggregateType = Objects.requireNonNull(aggregateType, "aggregateType");
        if (groupByProperties != null) {
            Collections.addAll(this.groupByProperties, groupByProperties);
        }
    }

    /** Returns a new condition, to chain calls on. */
    public static AggregateCondition builder() {
        return new AggregateCondition();
    }

    /** Groups by these properties too. */
    public AggregateCondition groupBy(String @Nullable ... groupByProperties) {
        if (groupByProperties != null) {
            Collections.addAll(this.groupByProperties, groupByProperties);
        }
        return this;
    }

    /** Sets the property that the function is applied to. */
    public AggregateCondition aggregateBy(String aggregateProperty) {
        this.aggregateProperty = aggregateProperty;
        return this;
    }

    /** Sets the property that takes the result. By default it is the one that the function is applied to. */
    public AggregateCondition aliasName(@Nullable String aggregateAliasName) {
        this.aggregateAliasName = aggregateAliasName;
        return this;
    }

    /** Sets the function. */
    public AggregateCondition aggregateType(AggregateType aggregateType) {
        this.aggregateType = Objects.requireNonNull(aggregateType, "aggregateType");
        return this;
    }

    public @Nullable String getAggregateProperty() {
        return aggregateProperty;
    }

    public @Nullable String getAggregateAliasName() {
        return aggregateAliasName;
    }

    public List<String> getGroupByProperties() {
        return groupByProperties;
    }

    public AggregateType getAggregateType() {
        return aggregateType;
    }
}
