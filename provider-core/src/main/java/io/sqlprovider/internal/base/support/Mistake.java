package io.sqlprovider.internal.base.support;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.verify.Finding;
import org.jspecify.annotations.Nullable;

/**
 * A mistake that breaks one statement and leaves the others usable. The start-up check lists it, and a call of the
 * statement throws it. What makes a whole factory unusable is a plain {@link BuilderException}.
 */
public final class Mistake extends BuilderException {
    private static final long serialVersionUID = 1L;

    private final Finding.Kind kind;
    private final Origin origin;
    private final String problem;

    /**
     * {@code problem} says what was found and how to fix it. The statement and the origin are added when it is
     * reported.
     */
    public Mistake(Finding.Kind kind, Origin origin, String problem) {
        this(kind, origin, problem, null);
    }

    public Mistake(Finding.Kind kind, Origin origin, String problem, @Nullable Throwable cause) {
        super(origin + ": " + problem, cause);
        this.kind = kind;
        this.origin = origin;
        this.problem = problem;
    }

    public Finding.Kind kind() {
        return kind;
    }

    /** Returns this mistake as an error in the given statement, for the start-up check. */
    public Finding in(String statement) {
        return new Finding(Finding.Severity.ERROR, kind, statement, origin.source(), origin.line(), problem);
    }
}
