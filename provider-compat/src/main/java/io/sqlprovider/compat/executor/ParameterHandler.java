package io.sqlprovider.compat.executor;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Binds the values of one statement. Plugins can intercept {@link #setParameters}. */
public interface ParameterHandler {
    /** Returns the call's lone argument, a map of its named arguments, or null. */
    @Nullable
    Object getParameterObject();

    /** Reads each value from the parameter object as it is now, and binds it. */
    void setParameters(PreparedStatement statement) throws SQLException;
}
