package io.sqlprovider.internal.compile.expression;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an expression may reach. */
public final class AccessPolicy {
    /** For text that the developer wrote. */
    public static final AccessPolicy FULL = new AccessPolicy(null);

    private final @Nullable Sandbox sandbox;

    private AccessPolicy(@Nullable Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    /** For text that may hold a user's input. The classes with these binary names stay fully usable. */
    public static AccessPolicy restricted(Set<String> allowedClassNames) {
        return new AccessPolicy(new Sandbox(Set.copyOf(allowedClassNames)));
    }

    public boolean isRestricted() {
        return sandbox != null;
    }

    @Nullable
    Sandbox sandbox() {
        return sandbox;
    }
}
