package io.sqlprovider.internal.compile.script;

import io.sqlprovider.internal.base.sqltext.SqlComments;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.read.definition.ParameterDefinition;
import java.util.List;

/** Turns the <code>#{}</code> of a text into {@code ?} marks and the readers of their values. Immutable. */
record TextCompiler(StatementContext context, LocalVariables locals, Origin origin) {
    private static final ValueReader[] NO_READERS = {};

    /** Returns the compiled text, with the leading space that {@link SqlBuffer} expects. */
    ScriptPart.Text compile(String text, SqlComments comments, PlaceholderContext textKind) {
        PlaceholderMarks.Split split = PlaceholderMarks.placeholders(text, comments);
        List<PlaceholderMarks.Mark> marks = split.marks();
        if (marks.isEmpty()) {
            return new ScriptPart.Text(" " + split.literals().get(0), NO_READERS);
        }
        ValueReader[] readers = new ValueReader[marks.size()];
        StringBuilder sql = new StringBuilder(text.length()).append(' ');
        LineCounter lines = new LineCounter(text, origin);
        for (int i = 0; i < readers.length; i++) {
            PlaceholderMarks.Mark mark = marks.get(i);
            readers[i] = reader(mark.content(), lines.at(mark.offset()), textKind);
            sql.append(split.literals().get(i)).append('?');
        }
        return new ScriptPart.Text(
                sql.append(split.literals().get(readers.length)).toString(), readers);
    }

    private ValueReader reader(String content, Origin at, PlaceholderContext textKind) {
        RecentReaders recent = textKind.trusted() ? null : context.recentReaders();
        ValueReader reader = recent == null ? null : recent.find(content, locals, textKind);
        if (reader == null) {
            ParameterDefinition definition =
                    PlaceholderParser.parse(content, context.settings().typeAliases(), at, textKind.trusted());
            reader = new ValueReader(definition, locals, context, textKind);
            if (recent != null) {
                recent.keep(content, locals, textKind, reader);
            }
        }
        return reader;
    }
}
