/** Fills properties such as the time and the author when an entity is written. */
@NullMarked
package io.sqlprovider.plus.fill;

import org.jspecify.annotations.NullMarked;
