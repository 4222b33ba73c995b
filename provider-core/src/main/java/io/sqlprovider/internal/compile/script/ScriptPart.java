package io.sqlprovider.internal.compile.script;

import io.sqlprovider.internal.compile.expression.Expression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A compiled node of a script. Thread-safe.
 *
 * <p>A script is rendered in two passes. {@link #evaluate} runs the expressions, reads the values and notes its
 * {@link Choices}. {@link #write} makes the text from those alone, and so is skipped when an earlier call made the same
 * ones. It is no interface, because a call site with many targets dispatches faster through a class.
 */
abstract class ScriptPart {

    abstract void evaluate(RenderState state);

    /** Writes the text. It takes from {@code choices} exactly what {@link #evaluate} noted. */
    abstract void write(Choices.Replay choices, SqlBuffer sql);

    /** Returns a part that evaluates as this one does, without the elements around it that only write text. */
    ScriptPart forEvaluation() {
        return this;
    }

    /** Adds this part's text to a list, and returns whether it is all text. */
    boolean collectText(List<Text> texts) {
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
    static final class Text extends ScriptPart {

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
        boolean collectText(List<Text> texts) {
            return texts.add(this);
        }

        @Override
        void evaluate(RenderState state) {
            ValueReader.addAll(readers, state);
        }

        @Override
        void write(Choices.Replay choices, SqlBuffer sql) {
            sql.add(spaced, blank);
        }
    }

    /** Parts one after another. */
    static final class Sequence extends ScriptPart {

        private final ScriptPart[] parts;
        private final ScriptPart[] toEvaluate;

        Sequence(List<ScriptPart> parts) {
            this.parts = parts.toArray(ScriptPart[]::new);
            List<ScriptPart> working = new ArrayList<>();
            for (ScriptPart part : parts) {
                if (!(part instanceof Text text && text.readers.length == 0)) {
                    working.add(part.forEvaluation());
                }
            }
            this.toEvaluate = working.toArray(ScriptPart[]::new);
        }

        @Override
        ScriptPart forEvaluation() {
            return toEvaluate.length == 1 ? toEvaluate[0] : this;
        }

        @Override
        boolean collectText(List<Text> texts) {
            return Arrays.stream(parts).allMatch(part -> part.collectText(texts));
        }

        @Override
        void evaluate(RenderState state) {
            for (ScriptPart part : toEvaluate) {
                part.evaluate(state);
            }
        }

        @Override
        void write(Choices.Replay choices, SqlBuffer sql) {
            for (ScriptPart part : parts) {
                part.write(choices, sql);
            }
        }
    }

    /** An {@code <if>} or a {@code <when>}. */
    static final class If extends ScriptPart {

        private final Formula test;
        private final ScriptPart body;
        private final ScriptPart toEvaluate;

        If(Formula test, ScriptPart body) {
            this.test = test;
            this.body = body;
            this.toEvaluate = body.forEvaluation();
        }

        @Override
        void evaluate(RenderState state) {
            evaluateIfTrue(state);
        }

        private boolean evaluateIfTrue(RenderState state) {
            boolean taken = state.choices().note(test.test(state));
            if (taken) {
                toEvaluate.evaluate(state);
            }
            return taken;
        }

        @Override
        void write(Choices.Replay choices, SqlBuffer sql) {
            writeIfTrue(choices, sql);
        }

        private boolean writeIfTrue(Choices.Replay choices, SqlBuffer sql) {
            boolean taken = choices.nextOutcome();
            if (taken) {
                body.write(choices, sql);
            }
            return taken;
        }
    }

    /** A {@code <choose>}. */
    static final class Choose extends ScriptPart {

        private final If[] cases;
        private final @Nullable ScriptPart otherwise;

        Choose(List<If> cases, @Nullable ScriptPart otherwise) {
            this.cases = cases.toArray(If[]::new);
            this.otherwise = otherwise;
        }

        @Override
        void evaluate(RenderState state) {
            for (If when : cases) {
                if (when.evaluateIfTrue(state)) {
                    return;
                }
            }
            if (otherwise != null) {
                otherwise.evaluate(state);
            }
        }

        @Override
        void write(Choices.Replay choices, SqlBuffer sql) {
            for (If when : cases) {
                if (when.writeIfTrue(choices, sql)) {
                    return;
                }
            }
            if (otherwise != null) {
                otherwise.write(choices, sql);
            }
        }
    }

    /** A {@code <bind>}. */
    static final class Bind extends ScriptPart {

        private final int slot;
        private final Formula value;

        Bind(int slot, Formula value) {
            this.slot = slot;
            this.value = value;
        }

        @Override
        void evaluate(RenderState state) {
            state.assign(slot, value.evaluate(state));
        }

        @Override
        void write(Choices.Replay choices, SqlBuffer sql) {}
    }

    /** A body with variables of its own, which are unset each time that it starts. */
    static final class Scoped extends ScriptPart {

        private final int firstSlot;
        private final int endSlot;
        private final ScriptPart body;

        Scoped(int firstSlot, int endSlot, ScriptPart body) {
            this.firstSlot = firstSlot;
            this.endSlot = endSlot;
            this.body = body;
        }

        @Override
        void evaluate(RenderState state) {
            state.clear(firstSlot, endSlot);
            body.evaluate(state);
        }

        @Override
        void write(Choices.Replay choices, SqlBuffer sql) {
            body.write(choices, sql);
        }
    }
}
