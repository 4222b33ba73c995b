package io.sqlprovider.internal.result.mapping;

/**
 * Thrown inside {@link ShapeResolver} when the columns cannot make an object. It becomes an
 * {@link ObjectCreation.Refused}.
 */
final class UnreadableShape extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnreadableShape(String problem) {
        super(problem, null, false, false);
    }
}
