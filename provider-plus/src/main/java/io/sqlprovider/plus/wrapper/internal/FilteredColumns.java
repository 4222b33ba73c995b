package io.sqlprovider.plus.wrapper.internal;

import io.sqlprovider.internal.base.reflect.MethodReference;
import io.sqlprovider.plus.internal.entity.ColumnMapping;
import io.sqlprovider.plus.internal.entity.EntityMapping;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** A select list of the key and the columns that pass a test. Without a class, it is of the statement's entity. */
public record FilteredColumns(@Nullable Class<?> type, BiPredicate<EntityMapping, ColumnMapping> filter)
        implements Fragment {
    @Override
    public void write(FragmentWriter out) {
        EntityMapping entity = out.entity(type);
        String separator = "";
        for (ColumnMapping column : entity.columns()) {
            if (column.isKey() || filter.test(entity, column)) {
                out.sql(separator);
                out.selectItem(new MethodReference(entity.type(), column.property()));
                separator = ",";
            }
        }
    }
}
