package io.sqlprovider.internal.compile.script;

import io.sqlprovider.internal.compile.expression.Expression;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A compiled node of a script. Thread-safe. */
interface ScriptPart {
    void render(RenderState state, SqlBuffer sql);

    /**
     * Renders a part. The two commonest kinds are called directly, since the JIT compiler does not inline a call with
     * many targets.
     */
    private static void render(ScriptPart part, RenderState state, SqlBuffer sql) {
        if (part instanceof Text text) {
            text.render(state, sql);
        } else if (part instanceof If when) {
            when.render(state, sql);
        } else {
            part.render(state, sql);
        }
    }

    /** Adds this part's text to a list, and returns whether it is all text. */
    default boolean collectText(List<Text> texts) {
        return false;
    }

    /** An expression with the variables that it sees. */
    record Formula(Expression expression, LocalVariables locals) {
        @Nullable
        Object evaluate(RenderState state) {
            return expression.evaluate(state.seeing(locals));
        }

        boolean test(RenderState state) {
            return expression.test(state.seeing(locals));
        }
    }

    /** Text that is the same on each call. */
    final class Text implements ScriptPart {
        final String spaced;
        final ValueReader[] readers;
        private final boolean blank;

        Text(String spaced, ValueReader[] readers) {
            this.spaced = spaced;
            this.readers = readers;
            this.blank = SqlBuffer.isBlank(spaced);
        }

        static Text join(List<Text> texts) {
            if (texts.size() == 1) {
                return texts.get(0);
            }
            return new Text(
                    texts.stream().map(text -> text.spaced).collect(Collectors.joining()),
                    texts.stream().flatMap(text -> Arrays.stream(text.readers)).toArray(ValueReader[]::new));
        }

        boolean isBlank() {
            return blank;
        }

        @Override
        public boolean collectText(List<Text> texts) {
            return texts.add(this);
        }

        @Override
        public void render(RenderState state, SqlBuffer sql) {
            sql.add(spaced, blank);
            ValueReader.addAll(readers, state);
        }
    }

    /** Parts one after another. */
    final class Sequence implements ScriptPart {
        private final ScriptPart[] parts;

        Sequence(List<ScriptPart> parts) {
            this.parts = parts.toArray(ScriptPart[]::new);
        }

        @Override
        public boolean collectText(List<Text> texts) {
            return Arrays.stream(parts).allMatch(part -> part.collectText(texts));
        }

        @Override
        public void render(RenderState state, SqlBuffer sql) {
            for (ScriptPart part : parts) {
                ScriptPart.render(part, state, sql);
            }
        }
    }

    /** An {@code <if>}. */
    record If(Formula test, ScriptPart body) implements ScriptPart {
        @Override
        public void render(RenderState state, SqlBuffer sql) {
            if (test.test(state)) {
                ScriptPart.render(body, state, sql);
            }
        }
    }

    /** A {@code <choose>}. */
    record Choose(List<If> cases, @Nullable ScriptPart otherwise) implements ScriptPart {
        @Override
        public void render(RenderState state, SqlBuffer sql) {
            for (int i = 0; i < cases.size(); i++) {
                If when = cases.get(i);
                if (when.test.test(state)) {
                    when.body.render(state, sql);
                    return;
                }
            }
            if (otherwise != null) {
                otherwise.render(state, sql);
            }
        }
    }

    /** A {@code <bind>}. */
    record Bind(int slot, Formula value) implements ScriptPart {
        @Override
        public void render(RenderState state, SqlBuffer sql) {
            state.assign(slot, value.evaluate(state));
        }
    }

    /** A body with variables of its own, which are unset each time that it starts. */
    record Scoped(int firstSlot, int endSlot, ScriptPart body) implements ScriptPart {
        @Override
        public void render(RenderState state, SqlBuffer sql) {
            state.clear(firstSlot, endSlot);
            body.render(state, sql);
        }
    }
}
