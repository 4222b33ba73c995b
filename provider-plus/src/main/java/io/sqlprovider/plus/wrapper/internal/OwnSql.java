package io.sqlprovider.plus.wrapper.internal;

import io.sqlprovider.plus.toolkit.MybatisPlusException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits SQL that the application wrote at the marks that bind its values. Nothing in the text is evaluated. */
public final class OwnSql {
    private static final Pattern NUMBERED = Pattern.compile("\\{(0|[1-9]\\d{0,8})(?:,([^{}]+))?}");
    private static final Pattern FROM_MAP = Pattern.compile("#\\{\\w+\\.paramNameValuePairs\\.(\\w+)(?:,([^{}]+))?}");
    private static final Object[] NO_VALUES = {};

    private OwnSql() {}

    public static Fragment of(String sql) {
        return of(sql, NO_VALUES);
    }

    /** Blank text becomes {@code null}, as on MyBatis-Plus, so that a filter that went missing matches no row. */
    public static Fragment condition(@Nullable String sql, @Nullable Object @Nullable [] values) {
        Fragment condition = unlessBlank(sql, values);
        return condition == null ? new Fragments.Text("null") : condition;
    }

    public static @Nullable Fragment unlessBlank(@Nullable String sql) {
        return unlessBlank(sql, NO_VALUES);
    }

    public static @Nullable Fragment unlessBlank(@Nullable String sql, @Nullable Object @Nullable [] values) {
        return sql == null || sql.isBlank() ? null : of(sql, values == null ? NO_VALUES : values);
    }

    /** Returns a comment that its text can neither end nor, where comments nest, leave open. */
    public static @Nullable Fragment comment(@Nullable String text) {
        return text == null || text.isBlank()
                ? null
                : new Fragments.Text("/*" + text.replaceAll("\\*(?=/)|/(?=\\*|$)", "$0 ") + "*/");
    }

    private static Fragment of(String sql, @Nullable Object[] given) {
        if (given.length == 0 && sql.indexOf('{') < 0) {
            return new Fragments.Text(sql);
        }
        List<Fragment> pieces = new ArrayList<>();
        @Nullable Value[] values = new Value[given.length];
        boolean quoted = false;
        int done = 0;
        for (int at = 0; at < sql.length(); at++) {
            quoted ^= sql.charAt(at) == '\'';
            Matcher mark;
            Value value;
            if (!quoted && sql.startsWith("#{", at)) {
                mark = FROM_MAP.matcher(sql).region(at, sql.length());
                value = fromMap(mark);
            } else if (sql.charAt(at) == '{') {
                mark = NUMBERED.matcher(sql).region(at, sql.length());
                value = numbered(mark, given, values);
            } else {
                continue;
            }
            if (value != null) {
                pieces.add(new Fragments.Text(sql.substring(done, at)));
                pieces.add(value);
                done = mark.end();
                at = done - 1;
            }
        }
        int unused = Arrays.asList(values).indexOf(null);
        if (unused >= 0) {
            throw new MybatisPlusException("A wrapper's SQL was given " + given.length + " value(s), but has no {"
                    + unused + "}. Add it, or remove the value.");
        }
        pieces.add(new Fragments.Text(sql.substring(done)));
        return new Fragments.Joined(pieces, "");
    }

    /** Any other placeholder is refused, since some databases would read its {@code #} as the start of a comment. */
    private static Value fromMap(Matcher mark) {
        if (!mark.lookingAt()) {
            throw new MybatisPlusException(
                    "A wrapper's text is SQL, so a #{} in it cannot read the statement's parameters. "
                            + "Write {0}, and pass the value after the text.");
        }
        return new Value(null, mark.group(2), mark.group(1));
    }

    /** Returns null for braces that are no mark, or whose number has no value, such as those of a regular expression. */
    private static @Nullable Value numbered(Matcher mark, @Nullable Object[] given, @Nullable Value[] values) {
        int index = mark.lookingAt() ? Integer.parseInt(mark.group(1)) : given.length;
        String options = index < given.length ? mark.group(2) : null;
        if (index >= given.length || (options != null && options.indexOf('=') < 0)) {
            return null;
        }
        Value value = values[index];
        if (value == null || !Objects.equals(value.options, options)) {
            value = new Value(given[index], options, null);
            values[index] = value;
        }
        return value;
    }
}
