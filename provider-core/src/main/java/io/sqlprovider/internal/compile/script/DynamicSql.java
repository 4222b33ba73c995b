package io.sqlprovider.internal.compile.script;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** SQL that is put together on each call. */
final class DynamicSql implements CompiledSql {
    private static final int MAX_EXPECTED_CHARS = 4096;
    private static final int MAX_EXPECTED_VALUES = 128;
    private static final int RECENT_TEXTS = 13;

    private final StatementContext context;
    private final ScriptPart root;
    private final int slots;
    // Sizes for the next call's buffers. They only grow, up to a limit, so threads soon stop writing to them.
    private int expectedChars = 64;
    private int expectedValues;
    // Recent texts, by length. The array is made on first use. Strings are immutable, so a race at worst loses one.
    private @Nullable String @Nullable [] recent;

    private DynamicSql(StatementContext context, ScriptPart root, int slots) {
        this.context = context;
        this.root = root;
        this.slots = slots;
    }

    /** Returns the SQL of a compiled tree: a {@link StaticSql} if the tree is all text, and otherwise a dynamic one. */
    static CompiledSql of(StatementContext context, ScriptPart root, int slots) {
        List<ScriptPart.Text> texts = new ArrayList<>();
        if (!root.collectText(texts)) {
            return new DynamicSql(context, root, slots);
        }
        ScriptPart.Text whole = ScriptPart.Text.join(texts);
        return new StaticSql(context, context.finish(whole.spaced.trim()), whole.readers);
    }

    @Override
    public RenderedSql render(@Nullable Object parameter) {
        return render(parameter, null);
    }

    @Override
    public RenderedSql render(@Nullable Object parameter, @Nullable Runnable beforeValues) {
        RenderState state = new RenderState(context, parameter, slots, expectedValues);
        SqlBuffer sql = new SqlBuffer(expectedChars);
        if (beforeValues == null) {
            root.render(state, sql);
        } else {
            List<Runnable> reads = state.deferReads();
            root.render(state, sql);
            beforeValues.run();
            reads.forEach(Runnable::run);
        }
        int chars = Math.min(sql.text().length() + 16, MAX_EXPECTED_CHARS);
        RenderedSql rendered = state.finish(reuseEarlier(context.finish(sql.trimmed())));
        int values = Math.min(rendered.values().length, MAX_EXPECTED_VALUES);
        if (chars > expectedChars || values > expectedValues) {
            expectedChars = Math.max(chars, expectedChars);
            expectedValues = Math.max(values, expectedValues);
        }
        return rendered;
    }

    /**
     * Returns an earlier call's string if it equals this text. That instance has its hash code computed already, and is
     * the same object as the key in the driver's statement cache. Comparing two texts is many times faster than hashing
     * one.
     */
    private String reuseEarlier(String text) {
        if (text.length() > MAX_EXPECTED_CHARS) {
            return text;
        }
        @Nullable String[] texts = recent;
        if (texts == null) {
            texts = new String[RECENT_TEXTS];
            recent = texts;
        }
        int slot = text.length() % RECENT_TEXTS;
        String earlier = texts[slot];
        if (earlier != null && earlier.equals(text)) {
            return earlier;
        }
        texts[slot] = text;
        return text;
    }
}
