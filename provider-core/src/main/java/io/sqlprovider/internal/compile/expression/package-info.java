/** Compiles and evaluates the expressions of dynamic SQL: the OGNL that mappers use, with its coercions. */
@NullMarked
package io.sqlprovider.internal.compile.expression;

import org.jspecify.annotations.NullMarked;
