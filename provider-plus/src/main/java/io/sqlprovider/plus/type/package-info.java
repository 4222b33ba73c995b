/** The type handlers for JSON columns and for enums that have a stored value. */
@NullMarked
package io.sqlprovider.plus.type;

import org.jspecify.annotations.NullMarked;
