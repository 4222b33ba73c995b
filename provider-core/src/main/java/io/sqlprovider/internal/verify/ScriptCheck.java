package io.sqlprovider.internal.verify;

import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.sqltext.SqlComments;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.compile.expression.Expression;
import io.sqlprovider.internal.compile.script.LineCounter;
import io.sqlprovider.internal.compile.script.PlaceholderMarks;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.sql.SqlNode;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Walks one statement's tree in the order in which it runs, and knows at each node whether every call gets there. */
final class ScriptCheck {
    /** Text after which an empty {@code <foreach>} leaves no valid SQL. */
    private static final Pattern NEEDS_ELEMENTS = Pattern.compile("(?i)(\\bin|\\bvalues?|\\()$");

    private static final int LONGEST_ENDING = 8;

    /** Each one takes a scan of the text before it. */
    private static final int MOST_QUESTION_MARKS = 32;

    private final ParseCache parsed;
    private final NameCheck names;
    private final List<Mistake> mistakes = new ArrayList<>(0);
    private final List<TextUse> textUses = new ArrayList<>(0);
    private final StatementDefinition statement;
    private Origin origin;
    private boolean reached = true;
    private int trims;
    private String open = SqlComments.NOTHING_OPEN;
    private String lastText = "";

    ScriptCheck(ParseCache parsed, Arguments arguments, StatementDefinition statement, Origin origin) {
        this.statement = statement;
        this.parsed = parsed;
        this.names = new NameCheck(arguments, parsed.settings());
        this.origin = origin;
    }

    /** What does not parse, whoever calls. */
    List<Mistake> mistakes() {
        return mistakes;
    }

    List<Problem> problems() {
        return names.problems();
    }

    /** The substitutions that write an argument's text. */
    List<TextUse> textUses() {
        return textUses;
    }

    /** Makes a name known that is no argument, such as one that a provider puts into its map. */
    void declare(String name) {
        names.declare(name, Object.class);
    }

    void check(SqlNode node) {
        if (node instanceof SqlNode.Located at) {
            Origin outer = origin;
            origin = new Origin(at.source(), at.line());
            check(at.node());
            origin = outer;
        } else if (node instanceof SqlNode.Text text) {
            text(text.sql());
        } else if (node instanceof SqlNode.Sequence sequence) {
            for (SqlNode child : sequence.nodes()) {
                check(child);
            }
        } else if (node instanceof SqlNode.If when) {
            condition(when);
        } else if (node instanceof SqlNode.Choose choose) {
            choose(choose);
        } else if (node instanceof SqlNode.Trim trim) {
            trim(trim);
        } else if (node instanceof SqlNode.ForEach loop) {
            forEach(loop);
        } else if (node instanceof SqlNode.Bind bind) {
            Type type = expression(bind.value(), origin);
            // Where the variable may be unset or out of scope later, its name may mean something else.
            names.declare(bind.name(), reached && trims == 0 ? type : Object.class);
        }
    }

    private void trim(SqlNode.Trim trim) {
        trims++;
        lastText = trim.prefix();
        check(trim.body());
        trims--;
    }

    private void condition(SqlNode.If when) {
        expression(when.test(), when.line() > 0 ? new Origin(origin.source(), when.line()) : origin);
        body(when.body(), false);
    }

    private void choose(SqlNode.Choose choose) {
        boolean outer = reached;
        for (SqlNode.If when : choose.cases()) {
            condition(when);
            reached = false;
        }
        if (choose.otherwise() != null) {
            body(choose.otherwise(), false);
        }
        reached = outer;
    }

    private void body(SqlNode body, boolean alwaysRuns) {
        boolean outer = reached;
        String openBefore = open;
        reached &= alwaysRuns;
        check(body);
        reached = outer;
        lastText = "?";
        open = open.equals(openBefore) ? open : SqlComments.NOTHING_OPEN;
    }

    private void forEach(SqlNode.ForEach loop) {
        Type element = Generics.element(expression(loop.collection(), origin));
        // A map's entry gives its key to the index and its value to the item.
        boolean known = element != Object.class && !Map.Entry.class.isAssignableFrom(Generics.raw(element));
        if (loop.index() != null) {
            names.declare(loop.index(), Object.class);
        }
        Type shadowed = loop.item() == null ? null : names.declare(loop.item(), known ? element : Object.class);
        String before = lastText.strip();
        String ending = before.substring(Math.max(0, before.length() - LONGEST_ENDING));
        boolean needed = trims == 0
                && (before.isEmpty() || NEEDS_ELEMENTS.matcher(ending).find());
        trims++;
        body(loop.body(), needed);
        trims--;
        if (loop.item() != null) {
            // Afterwards the name is an argument's again or, failing that, still the last element's.
            names.declare(loop.item(), shadowed != null ? shadowed : Object.class);
        }
    }

    private Type expression(String text, Origin at) {
        try {
            return names.checkExpression(parsed.expression(text, at), text, at, reached);
        } catch (Mistake mistake) {
            mistakes.add(mistake);
            return Object.class;
        }
    }

    private void text(String written) {
        if (written.isBlank()) {
            open = open.isEmpty() ? open : new SqlComments(written, open, parsed.syntax()).openAfter();
            return;
        }
        PlaceholderMarks.Split substitutions = PlaceholderMarks.substitutions(written);
        LineCounter writtenLines = new LineCounter(written, origin);
        for (PlaceholderMarks.Mark mark : substitutions.marks()) {
            substitution(mark.content(), writtenLines.at(mark.offset()));
        }
        String text = SampleSql.masked(substitutions);
        SqlComments comments = new SqlComments(text, open, parsed.syntax());
        boolean quotes = !open.isEmpty() || text.indexOf('\'') >= 0 || text.indexOf('"') >= 0;
        LineCounter lines = new LineCounter(text, origin);
        String openAtMark = open;
        int scanned = 0;
        PlaceholderMarks.Split placeholders = PlaceholderMarks.placeholders(text, comments);
        for (PlaceholderMarks.Mark mark : placeholders.marks()) {
            Origin at = lines.at(mark.offset());
            if (quotes) {
                openAtMark = new SqlComments(text.substring(scanned, mark.offset()), openAtMark, parsed.syntax())
                        .openAfter();
                scanned = mark.offset();
            }
            if (mark.content().indexOf(SampleSql.UNKNOWN) < 0) {
                placeholder(mark.content(), at, openAtMark.startsWith("'") || openAtMark.startsWith("\""));
            }
        }
        checkLeftovers(placeholders, text);
        open = comments.openAfter();
        lastText = text;
    }

    private void substitution(String content, Origin at) {
        int known = mistakes.size();
        Type type = expression(content, at);
        if (mistakes.size() == known) {
            Expression expression = parsed.expression(content, at);
            if (names.mayGiveArgumentText(expression, type)) {
                textUses.add(new TextUse(at, content.strip(), expression.isGuarded()));
            }
        }
    }

    /** Looks in the SQL between the placeholders for what was meant as a parameter or an element, and is neither. */
    private void checkLeftovers(PlaceholderMarks.Split placeholders, String text) {
        for (PlaceholderMarks.Mark mark : placeholders.marks()) {
            if (mark.content().contains("#{")) {
                problems().add(TextMistakes.unclosed(mark.content(), new LineCounter(text, origin).at(mark.offset())));
            }
        }
        int last = text.lastIndexOf("#{");
        if (last >= 0
                && text.indexOf('}', last) < 0
                && text.indexOf(SampleSql.UNKNOWN, last) < 0
                && isCode(text, last)
                && !text.startsWith("\\", last - 1)) {
            problems().add(TextMistakes.unclosed(text.substring(last + 2), new LineCounter(text, origin).at(last)));
        }
        if (text.indexOf('<') >= 0) {
            Matcher tag = TextMistakes.TAG.matcher(text);
            if (tag.find() && isCode(text, tag.start())) {
                String element = tag.group(1) != null ? tag.group(1) : tag.group(2);
                problems().add(TextMistakes.tagOutsideScript(element, new LineCounter(text, origin).at(tag.start())));
            }
        }
        int tried = 0;
        for (int at = text.indexOf('?'); at >= 0 && tried++ < MOST_QUESTION_MARKS; at = text.indexOf('?', at + 1)) {
            boolean doubled = text.startsWith("??", at) || text.startsWith("??", at - 1);
            if (!doubled && !TextMistakes.mayHaveQuestionMarks(statement) && isCode(text, at)) {
                problems().add(TextMistakes.bareQuestionMark(new LineCounter(text, origin).at(at)));
                break;
            }
        }
    }

    /** Whether an offset of the current text is outside strings, quoted names and comments. */
    private boolean isCode(String text, int offset) {
        // On an unknown database a number sign may start a comment.
        String line = text.substring(text.lastIndexOf('\n', offset) + 1, offset);
        return !line.replace("#{", "").contains("#")
                && new SqlComments(text.substring(0, offset), open, parsed.syntax())
                        .openAfter()
                        .isEmpty();
    }

    private void placeholder(String content, Origin at, boolean quoted) {
        try {
            names.checkPlaceholder(parsed.placeholder(content, at), at, reached);
        } catch (Mistake mistake) {
            mistakes.add(mistake);
        }
        if (quoted) {
            problems().add(TextMistakes.quoted(content, at));
        }
    }

    /** A <code>${}</code> that writes an argument's text, {@code guarded} if through identifier() or orderBy(). */
    record TextUse(Origin origin, String expression, boolean guarded) {
        TextUse at(Origin place) {
            return new TextUse(place, expression, guarded);
        }
    }
}
