package io.sqlprovider.rewrite.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The text of a Gradle script, version catalog or properties file, with two views of it in which every character keeps
 * its position. A script is a program, so it is not parsed: only its comments, strings and braces are told apart.
 */
final class GradleText {
    private static final Pattern SCRIPT =
            Pattern.compile(".*\\.gradle(\\.kts)?|(.*/)?buildSrc/src/main/.*\\.(kt|groovy)");
    private static final Pattern CATALOG = Pattern.compile(".*\\.versions\\.toml|(.*/)?gradle/[^/]*\\.toml");
    private static final Pattern PROPERTIES = Pattern.compile("(.*/)?gradle\\.properties");

    private final Path path;
    private final String text;
    private final String code;
    private final String outline;

    GradleText(Path path, String text) {
        this.path = path;
        this.text = text;
        char[] withoutComments = text.toCharArray();
        char[] withoutStrings = text.toCharArray();
        for (int at = 0; at < text.length(); ) {
            int comment = endOfComment(at);
            int end = Math.max(comment, endOfString(at));
            Arrays.fill(withoutComments, at, comment, ' ');
            Arrays.fill(withoutStrings, at, end, comment > at ? ' ' : '"');
            at = Math.max(end, at + 1);
        }
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            withoutComments[at] = '\n';
        }
        this.code = new String(withoutComments);
        this.outline = new String(withoutStrings);
    }

    static boolean isGradleFile(Path path) {
        return is(SCRIPT, path) || is(CATALOG, path) || is(PROPERTIES, path);
    }

    private static boolean is(Pattern kind, Path path) {
        return kind.matcher(path.toString().replace('\\', '/')).matches();
    }

    Path path() {
        return path;
    }

    boolean isScript() {
        return is(SCRIPT, path);
    }

    boolean isBuildFile() {
        return isBuildFile(path);
    }

    static boolean isBuildFile(Path path) {
        return String.valueOf(path.getFileName()).matches("build\\.gradle(\\.kts)?");
    }

    boolean isKotlin() {
        return path.toString().matches(".*\\.kts?");
    }

    boolean isCatalog() {
        return is(CATALOG, path);
    }

    String commentStart() {
        return isScript() ? "//" : "#";
    }

    String text() {
        return text;
    }

    /** The text with blanks in place of its comments. */
    String code() {
        return code;
    }

    private int endOfComment(int at) {
        if (text.startsWith("/*", at) && isScript()) {
            int close = text.indexOf("*/", at + 2);
            return close < 0 ? text.length() : close + 2;
        }
        boolean starts = (text.startsWith("//", at) || text.charAt(at) == '#') && text.startsWith(commentStart(), at);
        return starts ? lineEnd(at) : at;
    }

    /** A string in single delimiters ends with its line at the latest, so a stray quote misleads no further. */
    private int endOfString(int start) {
        char quote = text.charAt(start);
        if (quote != '"' && quote != '\'') {
            return start;
        }
        String triple = String.valueOf(quote).repeat(3);
        if (text.startsWith(triple, start)) {
            int close = text.indexOf(triple, start + 3);
            return close < 0 ? text.length() : close + 3;
        }
        int limit = lineEnd(start);
        int depth = 0;
        for (int at = start + 1; at < limit; at++) {
            char next = text.charAt(at);
            if (next == '\\') {
                at++;
            } else if (next == '{' && (depth > 0 || (quote == '"' && text.charAt(at - 1) == '$'))) {
                depth++;
            } else if (next == '}' && depth > 0) {
                depth--;
            } else if (next == quote && depth == 0) {
                return at + 1;
            }
        }
        return limit;
    }

    int lineStart(int at) {
        return text.lastIndexOf('\n', at - 1) + 1;
    }

    /** The position of the line break, or of the end of the text. */
    int lineEnd(int at) {
        int end = text.indexOf('\n', at);
        if (end < 0) {
            return text.length();
        }
        return end > at && text.charAt(end - 1) == '\r' ? end - 1 : end;
    }

    int nextLine(int at) {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end + 1;
    }

    /** The line that holds a position, without its comments. */
    String codeLine(int at) {
        return code.substring(lineStart(at), lineEnd(at));
    }

    String indent(int at) {
        String line = text.substring(lineStart(at), lineEnd(at));
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    /** Returns the position of the brace that opens the innermost block around a position, or -1 outside all blocks. */
    int blockAround(int position) {
        int depth = 0;
        for (int at = position - 1; at >= 0; at--) {
            depth += nesting(at);
            if (depth > 0) {
                return at;
            }
        }
        return -1;
    }

    /** Returns the position after the brace that closes a block. */
    int endOfBlock(int open) {
        int depth = 0;
        for (int at = open; at < text.length(); at++) {
            depth += nesting(at);
            if (depth == 0) {
                return at + 1;
            }
        }
        return text.length();
    }

    private int nesting(int at) {
        return switch (outline.charAt(at)) {
            case '{' -> 1;
            case '}' -> -1;
            default -> 0;
        };
    }

    /** Returns the word before each block around a position, such as {@code dependencies}. It may be empty. */
    List<String> blocksAround(int position) {
        List<String> names = new ArrayList<>();
        for (int open = blockAround(position); open >= 0; open = blockAround(open)) {
            names.add(outline.substring(lineStart(open), open).stripTrailing().replaceFirst("(?s).*\\W", ""));
        }
        return names;
    }
}
