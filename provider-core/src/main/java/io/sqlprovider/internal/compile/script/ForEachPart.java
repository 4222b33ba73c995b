package io.sqlprovider.internal.compile.script;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.reflect.FastInstanceOf;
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
final class ForEachPart extends ScriptPart {
    static final int NO_SLOT = -1;

    private final Formula collection;
    private final String description;
    private final boolean nullable;
    private final int itemSlot;
    private final int indexSlot;
    private final ScriptPart body;
    private final ScriptPart toEvaluate;
    private final @Nullable Text open;
    private final @Nullable Text close;
    private final FastInstanceOf entries = new FastInstanceOf(Map.Entry.class);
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
        this.toEvaluate = body.forEvaluation();
        this.open = piece(loop.open());
        this.close = piece(loop.close());
        this.separator = " " + loop.separator();
        this.separatedText = body instanceof Text text && !text.isBlank() ? separator + text.spaced : null;
    }

    private static @Nullable Text piece(String text) {
        return text.isEmpty() ? null : new Text(" " + text, new ValueReader[0]);
    }

    @Override
    void evaluate(RenderState state) {
        Iterator<?> elements = elements(collection.evaluate(state));
        Choices choices = state.choices();
        for (int position = 0; choices.note(elements.hasNext()); position++) {
            assign(state, elements.next(), position);
            toEvaluate.evaluate(state);
        }
    }

    @Override
    void write(Choices.Replay choices, SqlBuffer sql) {
        if (!choices.nextOutcome()) {
            return;
        }
        if (open != null) {
            open.write(choices, sql);
        }
        // An outer loop's separator stays pending until one of these elements writes something.
        String outer = sql.swapPending(null);
        String beforeFirst = outer == null ? " " : " " + outer;
        boolean written = false;
        do {
            if (written && separatedText != null) {
                // The usual body is plain text, which always follows its separator.
                sql.text().append(separatedText);
            } else {
                sql.swapPending(written ? separator : beforeFirst);
                body.write(choices, sql);
                written |= sql.swapPending(null) == null;
            }
        } while (choices.nextOutcome());
        sql.swapPending(written ? null : outer);
        if (close != null) {
            close.write(choices, sql);
        }
    }

    private void assign(RenderState state, @Nullable Object element, int position) {
        Map.Entry<?, ?> entry = element != null && entries.passes(element) ? (Map.Entry<?, ?>) element : null;
        if (itemSlot != NO_SLOT) {
            state.assign(itemSlot, entry == null ? element : entry.getValue());
        }
        if (indexSlot != NO_SLOT) {
            state.assign(indexSlot, entry == null ? Integer.valueOf(position) : entry.getKey());
        }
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
