package io.sqlprovider.internal.verify;

import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.sql.StatementType;
import io.sqlprovider.verify.Finding.Kind;
import java.util.regex.Pattern;

/** The mistakes that are looked for both in whole SQL and in a provider's constants, so that both word them alike. */
final class TextMistakes {
    /** The start of a dynamic element. Unlike {@code a <if(b, 1, 2)}, it cannot be SQL. */
    static final Pattern TAG =
            Pattern.compile("<(?:(if|when|foreach|bind|trim)\\s+[a-zA-Z]+\\s*=\\s*[\"']|(where|set|choose|script)>)");

    private TextMistakes() {}

    static Problem quoted(String content, Origin at) {
        return Problem.warning(
                Kind.QUOTED_PLACEHOLDER,
                at,
                "#{" + content
                        + "} stands inside quotes, where its ? is text and no parameter. Remove the quotes, or join the parts with concat() or <bind>.");
    }

    /** {@code rest} is what follows the opening brace. */
    static Problem unclosed(String rest, Origin at) {
        String name = rest.substring(0, endOfPath(rest));
        return new Problem(
                Kind.UNCLOSED_PLACEHOLDER,
                at,
                name,
                "#{" + name + " has no closing brace. Write #{" + name + "}.",
                false);
    }

    /** Returns where the property path at the start of a placeholder's content ends. */
    static int endOfPath(String content) {
        int end = 0;
        while (end < content.length()
                && (Character.isLetterOrDigit(content.charAt(end)) || "_.[]".indexOf(content.charAt(end)) >= 0)) {
            end++;
        }
        return end;
    }

    static Problem tagOutsideScript(String element, Origin at) {
        String message = element.equals("script")
                ? "<script> must be the very start of the text. Elsewhere it is sent to the database."
                : "<" + element + "> stands outside a <script>, or in CDATA, so it is sent to the database."
                        + " Put <script> and </script> around the whole text.";
        return new Problem(Kind.TAG_OUTSIDE_SCRIPT, at, "", message, false);
    }

    /** A {@code <parameterMap>} binds bare question marks, and only a prepared statement needs them bound. */
    static boolean mayHaveQuestionMarks(StatementDefinition statement) {
        return !statement.parameterMap().isEmpty() || statement.options().statementType() != StatementType.PREPARED;
    }

    static Problem bareQuestionMark(Origin at) {
        return Problem.warning(
                Kind.BARE_QUESTION_MARK,
                at,
                "Nothing binds a value to a bare ?. Write #{name} for a parameter, or ?? for the operator ?.");
    }
}
