package io.sqlprovider.internal.compile.script;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.sql.SqlNode;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@code <foreach>}. The item and the index are kept in numbered slots, so an element needs no generated name or map
 * entry.
 */
final class ForEachPart implements ScriptPart {
    static final int NO_SLOT = -1;

    private final Formula collection;
    private final String description;
    private final boolean nullable;
    private final int itemSlot;
    private final int indexSlot;
    private final ScriptPart body;
    private final @Nullable Text open;
    private final @Nullable Text close;
    private final String separator;
    private final @Nullable String separatedText;

    /** The description names the collection in messages. */
    ForEachPart(
            SqlNode.ForEach loop,
            Formula collection,
            String description,
            boolean nullable,
            int itemSlot,
            int indexSlot,
            ScriptPart body) {
        this.collection = collection;
        this.description = description;
        this.nullable = nullable;
        this.itemSlot = itemSlot;
        this.indexSlot = indexSlot;
        this.body = body;
        this.open = piece(loop.open());
        this.close = piece(loop.close());
        this.separator = " " + loop.separator();
        this.separatedText = body instanceof Text text && !text.isBlank() ? separator + text.spaced : null;
    }

    private static @Nullable Text piece(String text) {
        return text.isEmpty() ? null : new Text(" " + text, new ValueReader[0]);
    }

    @Override
    public void render(RenderState state, SqlBuffer sql) {
        Iterator<?> elements = elements(collection.evaluate(state));
        if (!elements.hasNext()) {
            return;
        }
        if (open != null) {
            open.render(state, sql);
        }
        // An outer loop's separator stays pending until one of these elements writes something.
        String outer = sql.swapPending(null);
        String beforeFirst = outer == null ? " " : " " + outer;
        boolean written = false;
        for (int position = 0; elements.hasNext(); position++) {
            assign(state, elements.next(), position);
            if (written && separatedText != null) {
                // The usual body is plain text, which always follows its separator.
                sql.text().append(separatedText);
                ValueReader.addAll(((Text) body).readers, state);
            } else {
                sql.swapPending(written ? separator : beforeFirst);
                body.render(state, sql);
                written |= sql.swapPending(null) == null;
            }
        }
        sql.swapPending(written ? null : outer);
        if (close != null) {
            close.render(state, sql);
        }
    }

    private void assign(RenderState state, @Nullable Object element, int position) {
        Map.Entry<?, ?> entry = asEntry(element);
        if (itemSlot != NO_SLOT) {
            state.assign(itemSlot, entry == null ? element : entry.getValue());
        }
        if (indexSlot != NO_SLOT) {
            state.assign(indexSlot, entry == null ? Integer.valueOf(position) : entry.getKey());
        }
    }

    /**
     * Returns the element if it is a map's entry. A failing {@code instanceof} on an interface is slow, so the usual
     * classes are ruled out first.
     */
    private static Map.@Nullable Entry<?, ?> asEntry(@Nullable Object element) {
        boolean plain = element instanceof Long || element instanceof Integer || element instanceof String;
        return !plain && element instanceof Map.Entry<?, ?> entry ? entry : null;
    }

    private Iterator<?> elements(@Nullable Object value) {
        if (value instanceof Iterable<?> iterable) {
            return iterable.iterator();
        } else if (value instanceof Object[] array) {
            return Arrays.asList(array).iterator();
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet().iterator();
        } else if (value == null) {
            if (nullable) {
                return Collections.emptyIterator();
            }
            throw new BuilderException(description + " is null. Test it with <if> first, or write nullable=\"true\".");
        } else if (value.getClass().isArray()) {
            return IntStream.range(0, java.lang.reflect.Array.getLength(value))
                    .mapToObj(i -> java.lang.reflect.Array.get(value, i))
                    .iterator();
        }
        throw new BuilderException(
                description + " is a " + value.getClass().getTypeName() + ", which is no Iterable, array or Map.");
    }
}
