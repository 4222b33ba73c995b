package io.sqlprovider.sql;

/**
 * A language for writing statements, named by {@code @Lang} or {@code lang}. An implementation is thread-safe, and has a
 * constructor that takes nothing unless an instance is registered.
 */
@FunctionalInterface
public interface LanguageDriver {
    /**
     * Translates a statement, once. Return {@link SqlNode#script} to hand rewritten text to the built-in language, or
     * {@link SqlNode#computed} to write the text on each call.
     *
     * @param source the statement as written; the elements of an XML statement arrive inside {@code <script>}
     * @param parameterType the declared class of the parameter object, or {@code Object}
     */
    SqlNode translate(String source, Class<?> parameterType);

    /** Whether the statements of mapper files are translated too. If not, they are read as the built-in language reads them. */
    default boolean translatesMapperFiles() {
        return true;
    }
}
