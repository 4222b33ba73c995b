package io.sqlprovider.internal.call.paging;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.internal.compile.script.Placeholder;
import io.sqlprovider.internal.compile.script.RenderedSql;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** SQL being put together, which knows for each of its {@code ?} marks which one of the original query that is. */
final class SqlFragment {
    private final StringBuilder text;
    private final List<Integer> parameters = new ArrayList<>();

    SqlFragment(String text) {
        this.text = new StringBuilder(text);
    }

    /** A piece of the original, whose marks are those from {@code firstParameter} until {@code endParameter}. */
    SqlFragment(String text, int firstParameter, int endParameter) {
        this(text);
        for (int i = firstParameter; i < endParameter; i++) {
            parameters.add(i);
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
        text.append(more);
        return this;
    }

    SqlFragment add(SqlFragment more) {
        text.append(more.text);
        parameters.addAll(more.parameters);
        return this;
    }

    /** Adds nothing for no keys. */
    SqlFragment orderBy(List<SqlFragment> keys) {
        return keys.isEmpty() ? this : add(" ORDER BY ").add(list(keys));
    }

    SqlFragment limit(Dialect dialect, long offset, long limit) {
        text.replace(0, text.length(), dialect.limit(text.toString(), offset, limit));
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }

    RenderedSql bind(RenderedSql original) {
        Placeholder[] placeholders = new Placeholder[parameters.size()];
        @Nullable Object[] values = new Object[parameters.size()];
        for (int i = 0; i < placeholders.length; i++) {
            placeholders[i] = original.placeholders()[parameters.get(i)];
            values[i] = original.values()[parameters.get(i)];
        }
        return new RenderedSql(text.toString(), placeholders, values);
    }
}
