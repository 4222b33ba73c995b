package io.sqlprovider.plus.wrapper.internal;

import io.sqlprovider.plus.toolkit.MybatisPlusException;
import org.jspecify.annotations.Nullable;

/** A value to bind. Two are the same only if they are one object, since each has its own name in {@link NamedValues}. */
@SuppressWarnings("serial") // a wrapper is serializable if its values are
public final class Value implements Fragment {
    private static final long serialVersionUID = 1L;

    final @Nullable Object value;

    /** What follows the name in a placeholder, such as {@code jdbcType=DATE}, or null. */
    final @Nullable String options;

    /** The key under which the application puts the value into the wrapper's map, or null if it is given here. */
    final @Nullable String key;

    Value(@Nullable Object value, @Nullable String options, @Nullable String key) {
        if (options != null && options.indexOf('}') >= 0) {
            throw new MybatisPlusException("The options of a value hold a '}'. Write them as in jdbcType=DATE.");
        }
        this.value = value;
        this.options = options == null || options.isBlank() ? null : options;
        this.key = key;
    }

    Value(@Nullable Object value) {
        this(value, null, null);
    }

    @Override
    public void write(FragmentWriter out) {
        out.value(this);
    }
}
