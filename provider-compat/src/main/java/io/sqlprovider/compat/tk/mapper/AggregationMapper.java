package io.sqlprovider.compat.tk.mapper;

import static io.sqlprovider.sql.SqlCommandType.SELECT;

import io.sqlprovider.annotation.Param;
import io.sqlprovider.template.Template;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Computes a sum, a count or the like for groups of rows.
 *
 * @param <T> the entity, which must be a bean
 */
public interface AggregationMapper<T> {
    /** Returns an entity for each group of the rows that match an example. It has only the group's properties and the result. */
    @Template(type = AggregationTemplate.class, command = SELECT)
    List<T> selectAggregationByExample(
            @Param("example") @Nullable Object example,
            @Param("aggregateCondition") AggregateCondition aggregateCondition);
}
