/** Conditions, assignments and select lists that are built in Java and handed to a mapper. */
@NullMarked
package io.sqlprovider.plus.wrapper;

import org.jspecify.annotations.NullMarked;
