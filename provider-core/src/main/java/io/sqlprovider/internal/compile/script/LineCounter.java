package io.sqlprovider.internal.compile.script;

import io.sqlprovider.internal.base.support.Origin;

/** Turns offsets in a text into lines, reading the text only once. */
public final class LineCounter {
    private final String text;
    private Origin origin;
    private int counted;

    /** The origin is that of the text's first character. */
    public LineCounter(String text, Origin origin) {
        this.text = text;
        this.origin = origin;
    }

    /** Offsets must be asked for in order. */
    public Origin at(int offset) {
        if (origin.line() > 0) {
            int breaks = 0;
            for (; counted < offset; counted++) {
                breaks += text.charAt(counted) == '\n' ? 1 : 0;
            }
            origin = origin.plusLines(breaks);
        }
        return origin;
    }
}
