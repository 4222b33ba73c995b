/** Turns the engine's statements and rendered SQL into MyBatis's forms, and back. */
@NullMarked
package io.sqlprovider.compat.internal.mapping;

import org.jspecify.annotations.NullMarked;
