package io.sqlprovider.internal.compile.script;

import io.sqlprovider.internal.base.sqltext.SqlComments;
import io.sqlprovider.internal.base.support.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Text with <code>${}</code>. Normally the values are written between literals that were compiled once. If a value
 * could add or complete a <code>#{}</code>, the whole text is compiled again for that call.
 */
final class SubstitutionPart extends ScriptPart {
    private final Formula[] formulas;
    private final List<String> literals;
    private final String openBefore;
    private final TextCompiler compiler;
    private final Text @Nullable [] compiled;
    private final ValueReader[] readers;
    private final String openAfter;

    SubstitutionPart(
            PlaceholderMarks.Split split,
            List<Formula> formulas,
            String openBefore,
            TextCompiler compiler,
            PlaceholderContext textKind) {
        this.formulas = formulas.toArray(Formula[]::new);
        this.literals = split.literals();
        this.openBefore = openBefore;
        this.compiler = compiler;
        boolean separable =
                literals.subList(0, formulas.size()).stream().noneMatch(SubstitutionPart::endsInsidePlaceholder);
        Text[] texts = new Text[literals.size()];
        String open = openBefore;
        Origin origin = compiler.origin();
        for (int i = 0; i < texts.length; i++) {
            String literal = literals.get(i);
            SqlComments comments =
                    new SqlComments(literal, open, compiler.context().syntax());
            if (separable) {
                Text piece = new TextCompiler(compiler.context(), compiler.locals(), origin)
                        .compile(literal, comments, textKind);
                texts[i] = i == 0 ? piece : new Text(piece.spaced.substring(1), piece.readers);
            }
            open = comments.openAfter();
            origin = new LineCounter(literal, origin).at(literal.length());
        }
        this.compiled = separable ? texts : null;
        this.readers = separable ? Text.join(List.of(texts)).readers : new ValueReader[0];
        this.openAfter = open;
    }

    private static boolean endsInsidePlaceholder(String literal) {
        return literal.endsWith("#") || literal.endsWith("\\") || literal.lastIndexOf("#{") > literal.lastIndexOf('}');
    }

    /** The comment or string that is open after this text, if no value opens or closes one. */
    String openAfter() {
        return openAfter;
    }

    @Override
    void evaluate(RenderState state) {
        Choices choices = state.choices();
        boolean inert = true;
        for (Formula formula : formulas) {
            Object value = formula.evaluate(state);
            String text = value instanceof String plain ? plain : value == null ? "" : String.valueOf(value.toString());
            inert &= text.indexOf('#') < 0 && !text.endsWith("\\");
            choices.notePiece(text);
        }
        if (choices.note(inert && compiled != null)) {
            ValueReader.addAll(readers, state);
        } else {
            Text whole = compileWithValues(choices.lastPieces(formulas.length));
            choices.notePiece(whole.spaced);
            whole.evaluate(state);
        }
    }

    @Override
    void write(Choices.Replay choices, SqlBuffer sql) {
        String[] values = new String[formulas.length];
        boolean blank = true;
        for (int i = 0; i < values.length; i++) {
            values[i] = (String) choices.nextPiece();
            blank = blank && SqlBuffer.isBlank(values[i]);
        }
        if (!choices.nextOutcome() || compiled == null) {
            String whole = (String) choices.nextPiece();
            sql.add(whole, SqlBuffer.isBlank(whole));
            return;
        }
        for (Text literal : compiled) {
            blank &= literal.isBlank();
        }
        sql.add(compiled[0].spaced, blank);
        for (int i = 0; i < values.length; i++) {
            sql.text().append(values[i]).append(compiled[i + 1].spaced);
        }
    }

    private Text compileWithValues(List<Object> values) {
        StringBuilder whole = new StringBuilder(literals.get(0));
        for (int i = 0; i < values.size(); i++) {
            whole.append(values.get(i)).append(literals.get(i + 1));
        }
        String text = whole.toString();
        return compiler.compile(
                text, new SqlComments(text, openBefore, compiler.context().syntax()), PlaceholderContext.SUBSTITUTED);
    }
}
