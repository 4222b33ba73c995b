package io.sqlprovider.plus.fill;

import io.sqlprovider.compat.reflection.MetaObject;
import io.sqlprovider.plus.annotation.FieldFill;
import io.sqlprovider.plus.config.GlobalConfig;
import io.sqlprovider.plus.internal.entity.ColumnMapping;
import io.sqlprovider.plus.internal.entity.EntityAnnotations;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The fields of a class that are marked to be filled. No setting changes those, so they are read once for all configurations. */
final class FilledFields {
    private static final ClassValue<Map<String, ColumnMapping>> BY_PROPERTY = new ClassValue<>() {
        @Override
        protected Map<String, ColumnMapping> computeValue(Class<?> type) {
            return EntityAnnotations.read(type, new GlobalConfig.DbConfig(), true).columns().stream()
                    .filter(column -> column.fill() != FieldFill.DEFAULT)
                    .collect(Collectors.toUnmodifiableMap(ColumnMapping::property, column -> column));
        }
    };

    private FilledFields() {}

    /** Returns the marked field of this name and of exactly this type, or null. */
    static @Nullable ColumnMapping find(MetaObject entity, String property, Class<?> type) {
        ColumnMapping column =
                BY_PROPERTY.get(entity.getOriginalObject().getClass()).get(property);
        return column != null && column.javaType() == type ? column : null;
    }
}
