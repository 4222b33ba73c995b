package io.sqlprovider.internal.compile.script;

import io.sqlprovider.internal.base.support.Origin;
import java.util.List;
import java.util.Set;

/**
 * What the class files tell of one provider method, together with its lambdas, its anonymous classes, and the helpers
 * and static fields that it uses.
 *
 * @param origin the source file and the first line of the method
 * @param constants the text constants, of which any may become part of the SQL
 * @param numbers the whole numbers in the code, apart from some of those from -1 to 5
 */
public record ProviderCode(Origin origin, List<Constant> constants, List<Long> numbers, Set<Trait> traits) {
    /** Stands in a constant for a computed part: {@code "a" + b + "c"} is one constant with one gap. */
    public static final char GAP = '\1';

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /**
     * One text constant.
     *
     * @param optional whether a helper or a table of fragments chooses it, perhaps only for other providers
     */
    public record Constant(String text, Origin origin, boolean optional) {}

    /** What the code does with its constants. */
    public enum Trait {
        /** The method is just {@code return "...";}, so its one constant is its whole text. */
        FIXED_TEXT,
        /** It has a condition, a loop or a lambda, so a call may leave some constants out. */
        BRANCHES,
        /** It uses {@code instanceof}, and so may know of properties that the declared types lack. */
        TESTS_TYPES,
        /** It puts entries into a map, or hands a map to code that was not read. */
        FILLS_MAP,
        /** It replaces parts of a text. */
        REPLACES_TEXT,
        /** It hands text to code that was not read, or gets text from such code. */
        USES_UNREAD_CODE
    }
}
