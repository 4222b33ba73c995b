/** MyBatis's logging interface, on SLF4J. */
@NullMarked
package io.sqlprovider.compat.logging;

import org.jspecify.annotations.NullMarked;
