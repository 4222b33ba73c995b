package io.sqlprovider.compat.tk.mapper;

import static io.sqlprovider.sql.SqlCommandType.UPDATE;

import io.sqlprovider.annotation.Param;
import io.sqlprovider.template.Template;

/**
 * Updates only what has changed.
 *
 * @param <T> the entity
 */
public interface UpdateByDifferMapper<T> {
    /**
     * Writes the properties in which {@code newer} differs from {@code old}, nulls too, to the row with the key of {@code
     * newer}. A version is checked and advanced as in {@code updateByPrimaryKey}.
     */
    @Template(type = DifferenceUpdate.class, command = UPDATE)
    int updateByDiffer(@Param("old") T old, @Param("newer") T newer);
}
