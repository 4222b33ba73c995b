package io.sqlprovider.pagehelper.internal;

import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The paging values that an object holds. They are asked for by their keys in the {@code params} setting. */
public final class PageArguments {
    private final Object source;
    private final Map<String, String> names;

    public PageArguments(Object source, Map<String, String> names) {
        this.source = isWebRequest(source.getClass()) ? Objects.requireNonNull(read(source, "parameterMap")) : source;
        this.names = names;
    }

    // By its shape, so that the engine depends on neither servlet API.
    private static boolean isWebRequest(Class<?> type) {
        return !Map.class.isAssignableFrom(type)
                && BeanType.of(type).getter("parameterMap") != null
                && BeanType.of(type).getter("parameterNames") != null;
    }

    private static @Nullable Object read(Object holder, @Nullable String name) {
        if (name == null) {
            return null;
        }
        if (holder instanceof Map<?, ?> map) {
            return map.containsKey(name) ? map.get(name) : null;
        }
        Accessor getter = BeanType.of(holder.getClass()).getter(name);
        return getter == null ? null : getter.get(holder);
    }

    /** Returns null for a value that is missing or empty. */
    public @Nullable String text(String key) {
        Object value = read(source, names.get(key));
        if (value instanceof Object[] several) {
            value = several.length == 0 ? null : several[0];
        }
        return value == null || value.toString().isEmpty() ? null : value.toString();
    }

    public @Nullable Boolean flag(String key) {
        String text = text(key);
        return text == null ? null : Boolean.valueOf(text);
    }

    public boolean hasPage() {
        return text("pageNum") != null && text("pageSize") != null;
    }
}
