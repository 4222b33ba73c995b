package io.sqlprovider.plus.wrapper.internal;

import io.sqlprovider.internal.base.reflect.MethodReference;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the fragments that a wrapper's methods add. */
public final class Fragments {
    private Fragments() {}

    public static Fragment column(Serializable getter) {
        return new Column(MethodReference.of(getter), false);
    }

    public static Fragment selectItem(Serializable getter) {
        return new Column(MethodReference.of(getter), true);
    }

    public static Fragment comparison(
            Fragment column, String operator, @Nullable Object value, @Nullable String options) {
        return new Binary(column, operator, new Value(value, options, null));
    }

    public static Fragment range(Fragment column, String operator, @Nullable Object low, @Nullable Object high) {
        return new Binary(column, operator, new Binary(new Value(low), " AND ", new Value(high)));
    }

    public static Fragment subquery(Fragment column, String operator, String sql) {
        return new Binary(column, operator, around("(", OwnSql.of(String.valueOf(sql)), ")"));
    }

    /** Returns the assignment that adds to a column or takes from it. */
    public static Fragment change(Fragment column, String operator, Number amount) {
        return new Binary(column, "=", comparison(column, operator, amount, null));
    }

    public static Fragment around(String before, Fragment inner, String after) {
        return new Around(before, inner, after);
    }

    public static Fragment commaList(List<Fragment> items) {
        return new Joined(items, ",");
    }

    public static <R> List<R> listOf(R first, R @Nullable [] more) {
        return listOf(first, more == null ? null : Arrays.asList(more));
    }

    public static <R> List<R> listOf(R first, @Nullable List<R> more) {
        List<R> all = new ArrayList<>();
        all.add(first);
        if (more != null) {
            all.addAll(more);
        }
        return all;
    }

    static void writeAll(List<? extends Fragment> items, String separator, FragmentWriter out) {
        for (int i = 0; i < items.size(); i++) {
            if (i > 0) {
                out.sql(separator);
            }
            items.get(i).write(out);
        }
    }

    record Text(String sql) implements Fragment {
        @Override
        public void write(FragmentWriter out) {
            out.sql(sql);
        }
    }

    record Joined(List<Fragment> items, String separator) implements Fragment {
        @Override
        public void write(FragmentWriter out) {
            writeAll(items, separator, out);
        }
    }

    private record Column(MethodReference getter, boolean selected) implements Fragment {
        @Override
        public void write(FragmentWriter out) {
            if (selected) {
                out.selectItem(getter);
            } else {
                out.column(getter);
            }
        }
    }

    private record Binary(Fragment left, String operator, Fragment right) implements Fragment {
        @Override
        public void write(FragmentWriter out) {
            left.write(out);
            out.sql(operator);
            right.write(out);
        }
    }

    private record Around(String before, Fragment inner, String after) implements Fragment {
        @Override
        public void write(FragmentWriter out) {
            out.sql(before);
            inner.write(out);
            out.sql(after);
        }
    }
}
