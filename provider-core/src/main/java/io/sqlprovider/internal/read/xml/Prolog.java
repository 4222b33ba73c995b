package io.sqlprovider.internal.read.xml;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cleans up the text before a document's root element. Every character keeps its line and column. */
final class Prolog {
    private static final Pattern DOCTYPE =
            Pattern.compile("<!DOCTYPE\\s+[\\w-]+\\s+((?:PUBLIC|SYSTEM)(?:\\s*(?:\"[^\"]*\"|'[^']*')){1,2})");

    private Prolog() {}

    /**
     * Replaces the DTD's address with spaces. If the parser knows of a DTD that it has not read, it silently drops a
     * misspelt entity from an attribute. An XML declaration that follows blank lines or comments is blanked too, since
     * the parser would refuse it there.
     */
    static String withoutOutsideReferences(String xml) {
        StringBuilder result = new StringBuilder(xml);
        int at = 0;
        while (at < xml.length()) {
            int next = endOfIgnorable(xml, at);
            if (next < 0) {
                break;
            }
            if (at > 0 && xml.startsWith("<?xml ", at)) {
                blank(result, at, next);
            }
            at = next;
        }
        Matcher doctype = DOCTYPE.matcher(xml).region(at, xml.length());
        if (doctype.lookingAt()) {
            blank(result, doctype.start(1), doctype.end(1));
        }
        return result.toString();
    }

    private static int endOfIgnorable(String xml, int at) {
        if (xml.charAt(at) <= ' ') {
            return at + 1;
        }
        String close = xml.startsWith("<?", at) ? "?>" : xml.startsWith("<!--", at) ? "-->" : null;
        if (close == null) {
            return -1;
        }
        int end = xml.indexOf(close, at + 2);
        return end < 0 ? -1 : end + close.length();
    }

    private static void blank(StringBuilder text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (text.charAt(i) > ' ') {
                text.setCharAt(i, ' ');
            }
        }
    }
}
