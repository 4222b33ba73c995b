package io.sqlprovider.internal.compile.script;

import io.sqlprovider.template.SqlWriter;
import org.jspecify.annotations.Nullable;

/** The writer that the engine gives a composer. A module can also bind a value as a placeholder with options would. */
public interface OptionsWriter extends SqlWriter {
    /**
     * Appends a {@code ?}, and binds the value.
     *
     * @param options what follows the name in a placeholder, such as {@code jdbcType=DATE,typeHandler=com.example.Day}
     */
    SqlWriter bindWith(String options, @Nullable Object value);
}
