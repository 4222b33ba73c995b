package io.sqlprovider.internal.call.paging;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.internal.compile.script.Placeholder;
import io.sqlprovider.internal.compile.script.RenderedSql;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** SQL being put together, which knows for each of its {@code ?} marks which one of the original query that is. */
final class SqlFragment {
    private static final int[] NONE = {};

    // Both are replaced as a whole. Most fragments are never added to, and the others only a few times.
    private String text;
    private int[] parameters = NONE;

    SqlFragment(String text) {
        this.text = text;
    }

    /** A piece of the original, whose marks are those from {@code firstParameter} until {@code endParameter}. */
    SqlFragment(String text, int firstParameter, int endParameter) {
        this(text);
        if (endParameter > firstParameter) {
            parameters = new int[endParameter - firstParameter];
            for (int i = 0; i < parameters.length; i++) {
                parameters[i] = firstParameter + i;
            }
        }
    }

    static SqlFragment list(List<SqlFragment> items) {
        SqlFragment list = new SqlFragment("");
        for (SqlFragment item : items) {
            list.add(list.text.isEmpty() ? "" : ", ").add(item);
        }
        return list;
    }

    SqlFragment add(String more) {
        text = text.isEmpty() ? more : text.concat(more);
        return this;
    }

    SqlFragment add(SqlFragment more) {
        if (more.parameters.length > 0) {
            int[] all = Arrays.copyOf(parameters, parameters.length + more.parameters.length);
            System.arraycopy(more.parameters, 0, all, parameters.length, more.parameters.length);
            parameters = all;
        }
        return add(more.text);
    }

    /** Adds nothing for no keys. */
    SqlFragment orderBy(List<SqlFragment> keys) {
        return keys.isEmpty() ? this : add(" ORDER BY ").add(list(keys));
    }

    SqlFragment limit(Dialect dialect, long offset, long limit) {
        text = dialect.limit(text, offset, limit);
        return this;
    }

    @Override
    public String toString() {
        return text;
    }

    RenderedSql bind(RenderedSql original) {
        Placeholder[] placeholders = new Placeholder[parameters.length];
        @Nullable Object[] values = new Object[parameters.length];
        for (int i = 0; i < placeholders.length; i++) {
            placeholders[i] = original.placeholders()[parameters[i]];
            values[i] = original.values()[parameters[i]];
        }
        return new RenderedSql(text, placeholders, values);
    }
}
