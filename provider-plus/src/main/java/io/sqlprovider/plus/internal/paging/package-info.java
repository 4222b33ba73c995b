/** Pages a select by its {@code IPage} argument. */
@NullMarked
package io.sqlprovider.plus.internal.paging;

import org.jspecify.annotations.NullMarked;
