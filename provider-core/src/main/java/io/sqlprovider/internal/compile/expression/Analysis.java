package io.sqlprovider.internal.compile.expression;

import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;

/**
 * What can be told of an expression from declared types alone.
 *
 * @param type the type of its value, boxed, or {@code Object} where that is not known
 */
public record Analysis(Type type, List<Remark> remarks) {

    /** Something that is wrong, or looks so. */
    public sealed interface Remark {}

    /**
     * A class lacks a property or a static field.
     *
     * @param closed whether no subclass can add the property, so that reading it can never succeed
     */
    public record UnknownProperty(String name, Class<?> owner, boolean closed, Set<String> validNames)
            implements Remark {}

    /**
     * No method of this name takes this many arguments. If only the count is wrong, {@code validNames} contains the
     * name itself.
     *
     * @param closed whether no subclass can add the method, so that calling it can never succeed
     */
    public record UnknownMethod(String name, int arguments, Class<?> owner, boolean closed, Set<String> validNames)
            implements Remark {}

    /** A static reference, a constructor or an {@code instanceof} names a class that cannot be found. */
    public record UnknownClass(String name) implements Remark {}

    /** {@code status != ''} is false for 0. The operand is the number's source text. */
    public record NumberComparedWithEmptyString(String operand) implements Remark {}

    /** {@code code == '1'} compares with the number 49. The operand is the string's source text. */
    public record StringComparedWithDigit(String operand, char digit) implements Remark {}
}
