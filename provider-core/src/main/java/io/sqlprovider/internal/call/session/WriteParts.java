package io.sqlprovider.internal.call.session;

import io.sqlprovider.sql.ParamMap;
import io.sqlprovider.template.WritePart;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** Works out the parameter object that stands for one step of a write procedure. */
public final class WriteParts {
    private WriteParts() {}

    /** Returns the call's parameter object, in which the collection holds only the entities of the step. */
    @SuppressWarnings("ReferenceEquality") // finds the other names of the same argument
    public static @Nullable Object parameterOf(@Nullable Object step, @Nullable Object ofCall) {
        if (!(ofCall instanceof ParamMap<?> named) || step == ofCall) {
            return ofCall;
        }
        Object whole = named.getOrDefault("collection", null);
        Object some = step instanceof WritePart part
                ? new ArrayList<>(part.entities())
                : step instanceof ParamMap<?> split ? split.getOrDefault("collection", null) : null;
        if (whole == null || some == null) {
            return ofCall;
        }
        ParamMap<@Nullable Object> narrowed = new ParamMap<>();
        named.forEach((name, value) -> narrowed.put(name, value == whole ? some : value));
        return narrowed;
    }
}
