package io.sqlprovider.internal.base.support;

import java.io.Serializable;
import java.lang.reflect.Method;

/**
 * Where a definition was written.
 *
 * @param source a file name, or a class and method
 * @param line the line in the file, or 0 where there is none
 */
public record Origin(String source, int line) implements Serializable {

    public static Origin of(Class<?> type) {
        return new Origin(type.getName(), 0);
    }

    public static Origin of(Method method) {
        return new Origin(method.getDeclaringClass().getName() + "#" + method.getName(), 0);
    }

    public Origin plusLines(int lines) {
        return line == 0 || lines == 0 ? this : new Origin(source, line + lines);
    }

    /** Returns an id with this origin, for the start of a message. See {@link Subject}. */
    public String describe(String id) {
        return Subject.of(id, source, line);
    }

    @Override
    public String toString() {
        return line == 0 ? source : source + ":" + line;
    }
}
