/** Checks a result map against its class, and works out where the columns of one result set go. */
@NullMarked
package io.sqlprovider.internal.result.mapping;

import org.jspecify.annotations.NullMarked;
