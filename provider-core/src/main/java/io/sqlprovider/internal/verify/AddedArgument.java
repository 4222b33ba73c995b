package io.sqlprovider.internal.verify;

/**
 * Tells the start-up check of a named argument that a module adds to calls, so that SQL may use it. A module attaches one
 * with {@code Registrations.addExtension(AddedArgument.class, argument)}.
 *
 * @param beside the argument that a call must have to get it
 */
public record AddedArgument(String name, String beside) {}
