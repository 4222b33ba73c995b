package io.sqlprovider.internal.compile.script;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** SQL whose text depends on the call. It keeps its recent texts, by the {@link Choices} that led to them. */
final class DynamicSql implements CompiledSql {
    private static final int MAX_KEPT_SIZE = 4096;
    private static final int MAX_KEPT_PIECES = 32;
    private static final int MAX_EXPECTED_VALUES = 128;
    private static final int RECENT_TEXTS = 23;

    private final StatementContext context;
    private final ScriptPart root;
    private final ScriptPart toEvaluate;
    private final int slots;
    // The placeholders of the call that had the most. They only grow, so threads soon stop writing here.
    private volatile Placeholder[] expected = RenderState.NO_PLACEHOLDERS;

    // Made on first use. An entry's final fields make it safe to publish, so a race at worst loses one.
    private @Nullable Written @Nullable [] recent;

    private DynamicSql(StatementContext context, ScriptPart root, int slots) {
        this.context = context;
        this.root = root;
        this.toEvaluate = root.forEvaluation();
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
        RenderState state = new RenderState(context, parameter, slots, expected);
        if (beforeValues == null) {
            toEvaluate.evaluate(state);
        } else {
            List<Runnable> reads = state.deferReads();
            toEvaluate.evaluate(state);
            beforeValues.run();
            reads.forEach(Runnable::run);
        }
        RenderedSql rendered = state.finish(textOf(state.choices()));
        int values = Math.min(rendered.values().length, MAX_EXPECTED_VALUES);
        if (values > expected.length) {
            expected = Arrays.copyOf(rendered.placeholders(), values);
        }
        return rendered;
    }

    /**
     * Returns the text of an earlier call with these choices, or else writes it. The earlier string also has its hash code
     * computed already, and is the same object as the key in the driver's statement cache.
     */
    private String textOf(Choices choices) {
        @Nullable Written[] texts = recent;
        if (texts == null) {
            texts = new Written[RECENT_TEXTS];
            recent = texts;
        }
        int slot = (choices.hashCode() & Integer.MAX_VALUE) % RECENT_TEXTS;
        Written earlier = texts[slot];
        if (earlier != null && earlier.choices.equals(choices)) {
            return earlier.text;
        }
        String text = write(choices);
        if (text.length() <= MAX_KEPT_SIZE
                && choices.outcomeCount() <= MAX_KEPT_SIZE
                && choices.pieceCount() <= MAX_KEPT_PIECES) {
            texts[slot] = new Written(choices, text);
        }
        return text;
    }

    private String write(Choices choices) {
        SqlBuffer sql = new SqlBuffer();
        root.write(choices.replay(), sql);
        return context.finish(sql.trimmed());
    }

    private record Written(Choices choices, String text) {}
}
