package io.sqlprovider.compat.internal.mapping;

import io.sqlprovider.template.SqlComposer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A composer whose values plugins know by their paths in the parameter object, such as {@code et.title}. */
public interface ComposerWithPaths extends SqlComposer {
    /** Returns the values that a call may bind. Those of one property are in the order of the SQL. Only plugins cause this call. */
    List<ValuePath> paths(@Nullable Object parameter);

    /**
     * Where a value is in the parameter object.
     *
     * @param property that of the column which the value is bound with, or "" if it is bound without one
     */
    record ValuePath(String property, String path, @Nullable Object value) {}
}
