package io.sqlprovider.internal.verify;

import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.internal.base.sqltext.TokenKind;
import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.compile.script.ProviderCode;
import io.sqlprovider.internal.verify.MadeUpArguments.Input;
import io.sqlprovider.internal.verify.ProviderTexts.Text;
import io.sqlprovider.verify.Finding.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the string arguments that a provider glues into its SQL. Where a made-up string shows in a text, the provider is
 * called again with punctuation in that string. One that checks, strips or quotes names then refuses or defuses it.
 */
final class InjectionCheck {
    private static final String PUNCTUATION = "(1)";
    private static final String QUOTES = "'\"`]";
    private static final String END = "zqend";
    private static final int CONTEXT_LENGTH = 40;

    private static final Pattern BEFORE_NUMBER =
            Pattern.compile("(?:\\b(?:limit|offset|top|first|next)|[=<>,(+*-])\\s*$");
    private static final Pattern BEFORE_LIST = Pattern.compile("\\bin\\s*\\(\\s*'?$");
    private static final Pattern BEFORE_ORDER = Pattern.compile("\\border\\s+by\\s[\\w\\s.,]*$");
    private static final Pattern BEFORE_NAME =
            Pattern.compile("(?:\\b(?:from|join|into|update|select|by)\\s+[`\"]?|[_.])$");

    private InjectionCheck() {}

    static List<Problem> of(ProviderTexts texts, Syntax syntax) {
        List<Problem> problems = new ArrayList<>(0);
        for (Input input : texts.inputs()) {
            Text glued = texts.texts().stream()
                    .filter(text -> lowerCase(text).contains(input.marker()))
                    .findFirst()
                    .orElse(null);
            if (glued == null) {
                continue;
            }
            String sql = lowerCase(glued);
            int at = sql.indexOf(input.marker());
            String before = sql.substring(Math.max(0, at - CONTEXT_LENGTH), at);
            boolean likelyNumber = input.type() == MadeUpArguments.UnknownValue.class
                    && BEFORE_NUMBER.matcher(before).find();
            if (!likelyNumber && passesPunctuation(texts, glued.call(), input, syntax)) {
                Origin origin = originAfter(sql.substring(0, at), texts.provider());
                problems.add(new Problem(
                                Kind.SQL_INJECTION,
                                origin,
                                input.path(),
                                message(
                                        input,
                                        before,
                                        sql.startsWith("%", at + input.marker().length())),
                                false)
                        .precededBy("With " + glued.call().description() + ": "));
            }
        }
        return problems;
    }

    private static String lowerCase(@Nullable Text text) {
        return text == null || text.sql() == null ? "" : text.sql().toLowerCase(Locale.ROOT);
    }

    private static boolean passesPunctuation(ProviderTexts texts, MadeUpCall call, Input input, Syntax syntax) {
        String start = input.marker() + PUNCTUATION;
        String sql = lowerCase(texts.call(call.with(input.path(), start + QUOTES + END)));
        if (!sql.contains(start)) {
            return false;
        }
        // A name is safely quoted if the quotes in it do not end it. In a string, a backslash might still end it.
        Tokens tokens = Tokens.of(
                sql,
                sql.contains("`" + start)
                        ? syntax.with(Syntax.Rule.HASH_COMMENTS, Syntax.Rule.BACKSLASH_ESCAPES)
                        : syntax);
        for (int i = 0; i < tokens.size(); i++) {
            String token = tokens.text(i);
            boolean quotedName = tokens.kind(i) == TokenKind.QUOTED_NAME && token.contains(END);
            if (token.contains(input.marker()) && !quotedName) {
                return true;
            }
        }
        return false;
    }

    private static String message(Input input, String before, boolean percentFollows) {
        String path = input.path();
        String start = "The text of " + path + " is glued into the SQL, where a caller can inject SQL of its own. ";
        if (path.endsWith(MadeUpArguments.KEY)) {
            return start + "Check each key of the map against a list.";
        } else if (path.contains(MadeUpArguments.KEY)) {
            return "A value of the map is glued into the SQL, where a caller can inject SQL of its own. Write #{"
                    + path.substring(0, path.indexOf(MadeUpArguments.KEY)) + "key} in its place, with the entry's key.";
        } else if (!path.contains("[") && BEFORE_LIST.matcher(before).find()) {
            // One placeholder would compare with the whole text "1,2", and find nothing.
            return start + "If it holds several values, pass them as a list, and write #{" + path + "[0]}, #{" + path
                    + "[1]} and so on, or a <foreach>.";
        } else if (percentFollows || before.endsWith("%")) {
            return start + "Write concat(" + (before.endsWith("%") ? "'%', " : "") + "#{" + path + "}"
                    + (percentFollows ? ", '%'" : "") + ") in the place of the quoted pattern.";
        } else if (BEFORE_ORDER.matcher(before).find()) {
            return start + "#{" + path + "} cannot sort, so write ${orderBy(" + path
                    + ")}, or check it against a list.";
        } else if (BEFORE_NAME.matcher(before).find()) {
            return start + "Write #{" + path + "} for a value. For a name, write ${identifier(" + path
                    + ")}, or check it against a list.";
        }
        return start + "Write #{" + path + "} in its place, with no quotes around it.";
    }

    /** Returns the place of the longest piece of a constant that the SQL before the argument ends with. */
    private static Origin originAfter(String before, ProviderStatement provider) {
        Origin origin = provider.origin();
        int longest = 0;
        for (ProviderCode.Constant constant : provider.constants()) {
            for (String piece : constant.text().toLowerCase(Locale.ROOT).split(ProviderCode.GAP + "|%s", -1)) {
                if (piece.length() > longest && before.endsWith(piece)) {
                    longest = piece.length();
                    origin = constant.origin();
                }
            }
        }
        return origin;
    }
}
