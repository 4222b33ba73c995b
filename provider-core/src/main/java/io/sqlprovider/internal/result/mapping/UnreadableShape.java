package io.sqlprovider.internal.result.mapping;

/** Ends the resolution of one shape, which becomes {@link ObjectCreation.Refused}. */
final class UnreadableShape extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnreadableShape(String problem) {
        super(problem, null, false, false);
    }
}
