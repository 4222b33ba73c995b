package io.sqlprovider.internal.verify;

import io.sqlprovider.internal.base.sqltext.SqlComments;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.compile.expression.Expression;
import io.sqlprovider.internal.compile.script.Markup;
import io.sqlprovider.internal.compile.script.PlaceholderMarks;
import io.sqlprovider.internal.compile.script.ProviderCode;
import io.sqlprovider.internal.compile.script.ProviderCode.Constant;
import io.sqlprovider.internal.compile.script.ProviderCode.Trait;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds mistakes in the constants of one provider. A constant is only a piece of SQL, and what stands before and after
 * it is unknown, so each rule here reports only what no other piece could put right.
 */
final class ConstantScanner {
    /** An index that is filled in by concatenation or by {@code String.format}. */
    private static final Pattern BUILT_INDEX = Pattern.compile("\\[(?:" + ProviderCode.GAP + "|%(?:\\d\\$)?[ds])]");

    private static final Pattern FORMAT = Pattern.compile("%(?:\\d\\$)?[ds]|\\{\\d");
    private static final Pattern BARE_QUESTION_MARK =
            Pattern.compile("(?i)(?:[=<>]|\\blike|\\blimit|\\b(?:in|values) ?\\() ?\\?(?:$|[\\s,)])");
    private static final Pattern BUILT_VARIABLE = Pattern.compile(
            "\\b(?:item|index|<bind\\s+name)\\s*=\\s*(?:$|[\"']?\\w*(?:$|[%" + ProviderCode.GAP + "]))");

    private final ProviderStatement provider;
    private final ProviderCode code;
    private final ParseCache parsed;
    private final NameCheck names;
    private final List<String> addedNames = new ArrayList<>(0);
    private final boolean script;

    /** Whether the provider may have names that its constants do not show. Only a near miss is then reported. */
    private boolean hasHiddenNames;

    ConstantScanner(ProviderStatement provider, ProviderCode code, ParseCache parsed) {
        this.provider = provider;
        this.code = code;
        this.parsed = parsed;
        Arguments arguments = Arguments.of(provider.method(), provider.definition(), parsed.settings());
        this.names = new NameCheck(arguments, parsed.settings());
        boolean mayHaveTags = anyConstantContains("<");
        this.script = mayHaveTags && anyConstantContains("<script>");
        boolean takesMap = takesMap();
        boolean fillsMap = takesMap && code.has(Trait.FILLS_MAP);
        hasHiddenNames = fillsMap || code.has(Trait.TESTS_TYPES) || code.has(Trait.USES_UNREAD_CODE);
        if (mayHaveTags && (anyConstantContains("<foreach") || anyConstantContains("<bind"))) {
            declareVariables();
        }
        for (Constant constant : takesMap || hasHiddenNames ? code.constants() : List.<Constant>of()) {
            // A constant that is a bare name may be a key that the provider puts into its map, or asks the map for.
            String text = constant.text();
            if (TextMistakes.endOfPath(text) == text.length() && (fillsMap || arguments.typeOf(text) == null)) {
                addedNames.add(text);
                names.declare(text, Object.class);
            }
        }
    }

    private boolean takesMap() {
        for (Class<?> parameter : provider.provider().method().getParameterTypes()) {
            if (parameter.isAssignableFrom(HashMap.class) || Map.class.isAssignableFrom(parameter)) {
                return true;
            }
        }
        return false;
    }

    private boolean anyConstantContains(String part) {
        for (Constant constant : code.constants()) {
            if (constant.text().contains(part)) {
                return true;
            }
        }
        return false;
    }

    private void declareVariables() {
        for (Constant constant : code.constants()) {
            String text = constant.text();
            hasHiddenNames |=
                    BUILT_VARIABLE.matcher(text).find() || text.stripTrailing().endsWith("name='");
            for (Markup markup : Markup.in(text)) {
                if (markup.isVariable()) {
                    hasHiddenNames |= isBuilt(markup.written());
                    names.declare(markup.written(), Object.class);
                }
            }
            hasHiddenNames |= text.stripTrailing().endsWith("name=\"");
        }
    }

    /** Adds what it finds in a constant to the lists, which are empty. */
    void scan(Constant constant, List<Problem> problems, List<ScriptCheck.TextUse> uses) {
        String text = constant.text();
        if (text.indexOf('{') < 0 && text.indexOf('<') < 0 && text.indexOf('?') < 0) {
            return;
        }
        if (isWholeScript(text)) {
            WholeTextCheck whole = WholeTextCheck.of(provider, text, addedNames, parsed);
            problems.addAll(whole.problems());
            uses.addAll(whole.textUses());
        } else {
            text = parsed.settings().variables().substitute(text);
            checkExpressions(text, constant.origin(), problems, uses);
            checkPlaceholders(text, constant.origin(), problems);
            checkTagsAndQuestionMarks(text, constant.origin(), problems);
            problems.addAll(names.problems());
            names.problems().clear();
        }
        if (hasHiddenNames || constant.optional()) {
            problems.removeIf(problem -> problem.isAboutNames() && !isNearMiss(problem));
        }
    }

    private boolean isWholeScript(String text) {
        return script
                && text.strip().startsWith("<script>")
                && text.strip().endsWith("</script>")
                && !isBuilt(text)
                && !code.has(Trait.REPLACES_TEXT)
                && !code.has(Trait.USES_UNREAD_CODE);
    }

    /** A name such as {@code id2} is one edit from {@code id}, but is more likely numbered in a loop than mistyped. */
    private static boolean isNearMiss(Problem problem) {
        String name = problem.subject();
        return problem.firm() && !Character.isDigit(name.charAt(name.length() - 1));
    }

    private static boolean isBuilt(String text) {
        return text.indexOf(ProviderCode.GAP) >= 0
                || ((text.indexOf('%') >= 0 || text.indexOf('{') >= 0)
                        && FORMAT.matcher(text).find());
    }

    private void checkExpressions(String text, Origin at, List<Problem> problems, List<ScriptCheck.TextUse> uses) {
        boolean hasTags = script && text.indexOf('<') >= 0;
        if (!hasTags && !text.contains("${")) {
            return;
        }
        for (Markup markup : Markup.in(text)) {
            boolean substitution = markup.role().equals(Markup.SUBSTITUTION);
            boolean skipped = substitution
                    ? code.has(Trait.USES_UNREAD_CODE) || isReplaced("${" + markup.written() + "}", text)
                    : !hasTags
                            || markup.isVariable()
                            || !isInTag(text, markup.offset())
                            || code.has(Trait.REPLACES_TEXT);
            if (skipped || isBuilt(markup.written()) || markup.written().contains("${")) {
                continue;
            }
            String written = script ? markup.parsed() : markup.written();
            try {
                Expression expression = parsed.expression(written, at);
                Type type = names.checkExpression(expression, written, at, true);
                if (substitution && names.mayGiveArgumentText(expression, type)) {
                    uses.add(new ScriptCheck.TextUse(at, written.strip(), expression.isGuarded()));
                }
            } catch (Mistake mistake) {
                problems.add(Problem.of(mistake));
            }
        }
    }

    private static boolean isInTag(String text, int offset) {
        int open = text.lastIndexOf('<', offset);
        return open >= 0
                && text.lastIndexOf('>', offset) < open
                && TextMistakes.TAG.matcher(text).region(open, text.length()).lookingAt();
    }

    /** Whether the provider may fill a mark in itself, as with {@code sql.replace("${table}", table)}. */
    private boolean isReplaced(String mark, String enclosing) {
        if (!code.has(Trait.REPLACES_TEXT)) {
            return false;
        }
        for (Constant other : code.constants()) {
            String searched = other.text();
            int gap = searched.indexOf(ProviderCode.GAP);
            String start = gap < 0 ? searched : searched.substring(0, gap);
            boolean pattern = searched.contains("\\{") || searched.contains("\\$");
            if (pattern || (start.length() > 1 && mark.contains(start))) {
                return true;
            }
        }
        // A library's replace method may look for marks of its own accord.
        return enclosing.equals(mark) || code.has(Trait.USES_UNREAD_CODE);
    }

    private void checkPlaceholders(String text, Origin at, List<Problem> problems) {
        if (!text.contains("#{")) {
            return;
        }
        SqlComments comments = new SqlComments(text, SqlComments.NOTHING_OPEN, parsed.syntax());
        List<PlaceholderMarks.Mark> marks =
                PlaceholderMarks.placeholders(text, comments).marks();
        for (PlaceholderMarks.Mark mark : marks) {
            String content = mark.content();
            if (content.contains("#{")) {
                checkUnclosed(content, at, problems);
                continue;
            }
            content = content.indexOf('[') < 0
                    ? content
                    : BUILT_INDEX.matcher(content).replaceAll("[0]");
            if (content.isBlank()
                    || isBuilt(content)
                    || content.contains("{")
                    || isReplaced("#{" + content + "}", text)) {
                continue;
            }
            try {
                names.checkPlaceholder(parsed.placeholder(content, at), at, true);
            } catch (Mistake mistake) {
                problems.add(Problem.of(mistake));
            }
            if (isQuoted(text, mark)) {
                problems.add(TextMistakes.quoted(content, at));
            }
        }
        int last = text.lastIndexOf("#{");
        if (text.indexOf('}', last) < 0 && !comments.test(last) && !text.startsWith("\\", last - 1)) {
            checkUnclosed(text.substring(last + 2), at, problems);
        }
    }

    /** {@code rest} follows an opening brace, up to the next placeholder or the end of the constant. */
    private void checkUnclosed(String rest, Origin at, List<Problem> problems) {
        int end = TextMistakes.endOfPath(rest);
        String after = rest.substring(end).stripLeading();
        boolean sqlFollows =
                !after.isEmpty() && (after.charAt(0) == ')' || rest.charAt(end) == ' ') && after.charAt(0) != ',';
        boolean closedElsewhere = code.has(Trait.USES_UNREAD_CODE) || anyConstantCloses();
        if (end > 0 && !isBuilt(rest) && (sqlFollows || !closedElsewhere)) {
            problems.add(TextMistakes.unclosed(rest, at));
        }
    }

    private boolean anyConstantCloses() {
        for (Constant constant : code.constants()) {
            int close = constant.text().indexOf('}');
            if (close >= 0 && constant.text().lastIndexOf('{', close) < 0) {
                return true;
            }
        }
        return false;
    }

    /** Only {@code '#{a}'} and {@code '%#{a}%'} are certain: a quote further away may close one of an earlier piece. */
    private static boolean isQuoted(String text, PlaceholderMarks.Mark mark) {
        int before = mark.offset() - 1;
        while (before >= 0 && text.charAt(before) == '%') {
            before--;
        }
        int after = text.indexOf('}', mark.offset()) + 1;
        while (after < text.length() && text.charAt(after) == '%') {
            after++;
        }
        return text.startsWith("'", before) && text.startsWith("'", after) && !endsInQuotes(text, before);
    }

    private static boolean endsInQuotes(String text, int end) {
        boolean open = false;
        for (int i = 0; i < end; i++) {
            open ^= text.charAt(i) == '\'';
        }
        return open;
    }

    private void checkTagsAndQuestionMarks(String text, Origin at, List<Problem> problems) {
        if (code.has(Trait.USES_UNREAD_CODE) || code.has(Trait.REPLACES_TEXT)) {
            return;
        }
        if (!script && text.indexOf('<') >= 0 && !anyConstantContains("script")) {
            Matcher tag = TextMistakes.TAG.matcher(text);
            if (tag.find() && !endsInQuotes(text, tag.start())) {
                problems.add(TextMistakes.tagOutsideScript(tag.group(1) != null ? tag.group(1) : tag.group(2), at));
            }
        }
        if (text.indexOf('?') >= 0 && !TextMistakes.mayHaveQuestionMarks(provider.definition())) {
            Matcher mark = BARE_QUESTION_MARK.matcher(text);
            SqlComments comments = new SqlComments(text, SqlComments.NOTHING_OPEN, parsed.syntax());
            if (mark.find() && !endsInQuotes(text, mark.start()) && !comments.test(mark.start())) {
                problems.add(TextMistakes.bareQuestionMark(at));
            }
        }
    }
}
