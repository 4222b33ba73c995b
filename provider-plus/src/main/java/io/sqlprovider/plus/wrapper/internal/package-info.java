/** What a wrapper holds, and how that becomes SQL. Not public API. */
@NullMarked
package io.sqlprovider.plus.wrapper.internal;

import org.jspecify.annotations.NullMarked;
