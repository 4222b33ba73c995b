package io.sqlprovider.rewrite.internal;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A statement such as {@code implementation("group:artifact") { ... }} that declares one library and has its lines to
 * itself, so that it can be removed or repeated.
 *
 * @param callEnd the position after the notation and the parentheses that close it
 * @param block the position of the brace that opens its closure, or -1
 * @param managed whether it only sets the version for other declarations
 */
record GradleDeclaration(
        GradleNotation notation, String configuration, int start, int callEnd, int block, int end, boolean managed) {

    private static final Pattern BEFORE = Pattern.compile(
            "\\s*(?!return\\b)(?<call>\"?(?<name>\\w+)\"?(?:\\s*\\(\\s*|\\s+)(?:\\w*[pP]latform\\s*\\(\\s*)?)");
    private static final Pattern AFTER = Pattern.compile("(?<close>(?:[ \t]*\\))*)(?:[ \t]*,?[ \t]*(?<block>\\{))?");

    private static final Set<String> MANAGING_BLOCKS =
            Set.of("constraints", "dependencyManagement", "resolutionStrategy");

    /** Returns null if the library is named in any other place, such as a list or a variable. */
    static @Nullable GradleDeclaration around(GradleText script, GradleNotation notation) {
        String code = script.code();
        int line = script.lineStart(notation.start());
        Matcher before = BEFORE.matcher(code).region(line, notation.start());
        Matcher after = AFTER.matcher(code).region(notation.end(), code.length());
        if (!before.matches() || !after.lookingAt() || continuesALine(script, line)) {
            return null;
        }
        int block = after.start("block");
        int end = block < 0 ? after.end() : script.endOfBlock(block);
        if (!code.substring(end, script.lineEnd(end)).matches("[\\s;]*")
                || count(before.group(), '(') != count(after.group(), ')')) {
            return null;
        }
        boolean managed = script.blocksAround(line).stream().anyMatch(MANAGING_BLOCKS::contains);
        return new GradleDeclaration(
                notation, before.group("name"), before.start("call"), after.end("close"), block, end, managed);
    }

    private static long count(String text, char wanted) {
        return text.chars().filter(character -> character == wanted).count();
    }

    /** As the body of an {@code if} without braces does, or the last of several arguments. */
    private static boolean continuesALine(GradleText script, int line) {
        String earlier = script.code().substring(0, line).stripTrailing();
        return !earlier.isEmpty()
                && script.codeLine(earlier.length() - 1)
                        .matches(".*[,(=\\[]\\s*|[\\s}]*(else|(else\\s+)?if\\s*\\(.*\\))\\s*");
    }

    /** Whether the libraries of this configuration are those of the other too. */
    boolean reaches(String other) {
        return configuration.equals(other)
                || (configuration.equals("api") && other.equals("implementation"))
                || (isMain() && other.equals("testImplementation"));
    }

    boolean isMain() {
        return !managed && (configuration.equals("api") || configuration.equals("implementation"));
    }

    /** Returns a statement like this one, without its closure, for another library. */
    String like(GradleText script, String otherConfiguration, String otherNotation) {
        String call = script.text().substring(start, notation.start()).replace(configuration, otherConfiguration);
        return call + otherNotation + script.text().substring(notation.end(), callEnd);
    }
}
