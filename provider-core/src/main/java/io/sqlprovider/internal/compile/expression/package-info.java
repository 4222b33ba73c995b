/**
 * Compiles and evaluates the expressions of dynamic SQL: the OGNL that mappers use, with its coercions. Start at
 * {@code Expression}. An expression that may contain a user's input is called restricted: a {@code Sandbox} limits what
 * it can reach, and its {@code Frame} limits the work that it can do.
 */
@NullMarked
package io.sqlprovider.internal.compile.expression;

import org.jspecify.annotations.NullMarked;
