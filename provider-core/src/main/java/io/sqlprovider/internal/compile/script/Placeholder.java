package io.sqlprovider.internal.compile.script;

import io.sqlprovider.internal.read.definition.ParameterDefinition;
import io.sqlprovider.type.TypeHandler;
import java.lang.reflect.Type;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** The compiled form of one {@code #{}}: how a value is bound to its {@code ?}. Thread-safe. */
public interface Placeholder {
    /** What was written. A {@code resultMap} in it is the id as written, full or relative to the statement's namespace. */
    ParameterDefinition definition();

    void bind(PreparedStatement statement, int index, @Nullable Object value) throws SQLException;

    /** Returns the handler that reads an OUT value into a property of this type. */
    TypeHandler<?> outHandler(Type property);
}
