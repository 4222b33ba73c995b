/** Decides which queries a page needs, and rewrites a select into them. The session runs them. */
@NullMarked
package io.sqlprovider.internal.call.paging;

import org.jspecify.annotations.NullMarked;
