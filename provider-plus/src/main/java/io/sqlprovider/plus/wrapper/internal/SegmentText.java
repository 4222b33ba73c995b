package io.sqlprovider.plus.wrapper.internal;

import io.sqlprovider.internal.base.reflect.MethodReference;
import io.sqlprovider.plus.internal.entity.EntityMapping;
import io.sqlprovider.plus.toolkit.Constants;
import io.sqlprovider.plus.toolkit.MybatisPlusException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A wrapper's SQL as text with <code>#{}</code> placeholders, for the application's own statements. The engine scans that
 * text, so whatever else looks like a placeholder is escaped.
 */
public final class SegmentText implements FragmentWriter {
    private static final Pattern EXPRESSION = Pattern.compile("\\$\\{|<(?:if|when|bind|foreach)\\s");
    private static final Pattern ORDERED = Pattern.compile("ORDER BY|LIMIT", Pattern.CASE_INSENSITIVE);

    private final Parts parts;
    private final ColumnNames names;
    private final OwnStatements.@Nullable Rendering rendering;
    private final StringBuilder text = new StringBuilder();
    private boolean marksOnly;

    SegmentText(Parts parts, ColumnNames names, OwnStatements.@Nullable Rendering rendering) {
        this.parts = parts;
        this.names = names;
        this.rendering = rendering;
    }

    /** Returns a writer for one text, with the names of the statement that is being rendered, if there is one. */
    public static SegmentText of(PartsHolder wrapper) {
        OwnStatements.Rendering rendering = OwnStatements.current();
        return new SegmentText(wrapper.parts, rendering == null ? ColumnNames.LATEST : rendering.names(), rendering);
    }

    public boolean hasConditions() {
        return consultedClauses().hasConditions();
    }

    private Clauses consultedClauses() {
        if (rendering != null) {
            rendering.consult(parts.clauses());
        }
        return parts.clauses();
    }

    public @Nullable String select() {
        return parts.select == null ? null : text(parts.select);
    }

    public @Nullable String first() {
        return parts.first == null ? null : text(parts.first);
    }

    public @Nullable String comment() {
        return parts.comment == null ? null : text(parts.comment);
    }

    public @Nullable String assignments() {
        return parts.assignments().isEmpty() ? null : text(Fragments.commaList(parts.assignments()));
    }

    public String segment() {
        return text(consultedClauses());
    }

    public String segmentWithMarks() {
        marksOnly = true;
        return segment();
    }

    public boolean leavesOrderOpen() {
        return !ORDERED.matcher(segmentWithMarks()).find();
    }

    public boolean hasEntityConditions() {
        Object entity = parts.entity();
        return entity != null
                && names.entity(entity.getClass()).columns().stream()
                        .anyMatch(column -> column.admits(column.whereStrategy(), column.get(entity)));
    }

    public String text(Fragment fragment) {
        if (!marksOnly) {
            // Names every value first, so that the names do not depend on which text is asked for first.
            parts.valuesByName();
        }
        fragment.write(this);
        if (rendering != null
                && rendering.ofProvider()
                && EXPRESSION.matcher(text).find()) {
            throw new MybatisPlusException(
                    "A wrapper's SQL holds '${' or an element such as <if>, which would be evaluated in a provider's text. "
                            + "Write {0} in its place, and pass it as a value.");
        }
        return text.toString();
    }

    @Override
    public void sql(String sql) {
        text.append(marksOnly ? sql : sql.replace("#{", "\\#{"));
    }

    @Override
    public void column(MethodReference getter) {
        sql(names.column(parts, getter).name());
    }

    @Override
    public void selectItem(MethodReference getter) {
        sql(names.column(parts, getter).selectItem());
    }

    @Override
    public EntityMapping entity(@Nullable Class<?> type) {
        Class<?> known = type != null ? type : parts.entityClass();
        if (known == null) {
            throw new MybatisPlusException(
                    "select(predicate) needs the entity's class here. Use select(Entity.class, predicate).");
        }
        return names.entity(known);
    }

    @Override
    public void value(Value value) {
        if (marksOnly) {
            text.append('?');
            return;
        }
        if (!text.isEmpty() && text.charAt(text.length() - 1) == '\\') {
            text.append(' ');
        }
        text.append("#{")
                .append(parts.alias())
                .append(Constants.WRAPPER_PARAM_MIDDLE)
                .append(parts.nameOf(value));
        if (value.options != null) {
            text.append(',').append(value.options);
        }
        text.append('}');
    }
}
