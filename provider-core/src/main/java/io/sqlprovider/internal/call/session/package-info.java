/** Runs calls: mapper proxies, interceptors, the local cache, cursors, batches and transactions. */
@NullMarked
package io.sqlprovider.internal.call.session;

import org.jspecify.annotations.NullMarked;
