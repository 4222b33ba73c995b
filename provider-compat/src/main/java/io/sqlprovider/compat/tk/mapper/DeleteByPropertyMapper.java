package io.sqlprovider.compat.tk.mapper;

import static io.sqlprovider.sql.SqlCommandType.DELETE;

import io.sqlprovider.annotation.Param;
import io.sqlprovider.crud.Fn;
import io.sqlprovider.template.Template;

/**
 * Deletes the rows that match one property, or marks them where the entity has logical delete. A null value is refused.
 *
 * @param <T> the entity
 */
public interface DeleteByPropertyMapper<T> {

    /** Deletes the rows where the property has a value. */
    @Template(type = PropertyTemplates.class, method = "delete", command = DELETE)
    int deleteByProperty(@Param("fn") Fn<T, ?> fn, @Param("value") Object value);

    /** Deletes the rows where the property has one of the values in a collection or an array. */
    @Template(type = PropertyTemplates.class, method = "delete", command = DELETE)
    int deleteInByProperty(@Param("fn") Fn<T, ?> fn, @Param("values") Object values);

    /** Deletes the rows where the property lies in a range, ends included. */
    @Template(type = PropertyTemplates.class, method = "delete", command = DELETE)
    int deleteBetweenByProperty(@Param("fn") Fn<T, ?> fn, @Param("begin") Object begin, @Param("end") Object end);
}
