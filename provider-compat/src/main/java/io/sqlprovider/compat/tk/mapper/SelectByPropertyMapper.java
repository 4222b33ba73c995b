package io.sqlprovider.compat.tk.mapper;

import static io.sqlprovider.sql.SqlCommandType.SELECT;

import io.sqlprovider.annotation.Param;
import io.sqlprovider.crud.Fn;
import io.sqlprovider.template.Template;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the live rows that match one property, as in {@code selectByProperty(User::getCity, "Rome")}. A null value matches no row.
 *
 * @param <T> the entity
 */
public interface SelectByPropertyMapper<T> {

    /** Returns the row where the property has a value, or null. It throws if several do. */
    @Template(type = PropertyTemplates.class, method = "select", command = SELECT)
    @Nullable
    T selectOneByProperty(@Param("fn") Fn<T, ?> fn, @Param("value") @Nullable Object value);

    /** Returns the rows where the property has a value. */
    @Template(type = PropertyTemplates.class, method = "select", command = SELECT)
    List<T> selectByProperty(@Param("fn") Fn<T, ?> fn, @Param("value") @Nullable Object value);

    /** Returns the rows where the property has one of some values. */
    @Template(type = PropertyTemplates.class, method = "select", command = SELECT)
    List<T> selectInByProperty(@Param("fn") Fn<T, ?> fn, @Param("values") List<?> values);

    /** Returns the rows where the property lies in a range, ends included. */
    @Template(type = PropertyTemplates.class, method = "select", command = SELECT)
    List<T> selectBetweenByProperty(
            @Param("fn") Fn<T, ?> fn, @Param("begin") @Nullable Object begin, @Param("end") @Nullable Object end);

    /** Returns whether the property has a value in any row. */
    @Template(type = PropertyTemplates.class, method = "exists", command = SELECT)
    boolean existsWithProperty(@Param("fn") Fn<T, ?> fn, @Param("value") @Nullable Object value);

    /** Counts the rows where the property has a value. */
    @Template(type = PropertyTemplates.class, method = "count", command = SELECT)
    int selectCountByProperty(@Param("fn") Fn<T, ?> fn, @Param("value") @Nullable Object value);
}
