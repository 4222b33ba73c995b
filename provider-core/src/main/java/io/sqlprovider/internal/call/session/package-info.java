/**
 * Runs calls: mapper proxies, interceptors, the local cache, cursors, batches and transactions. A call goes from
 * {@code MapperProxy} through {@code ScopedSqlSession} to {@code Selects}, {@code Writes} or {@code Cursors}.
 */
@NullMarked
package io.sqlprovider.internal.call.session;

import org.jspecify.annotations.NullMarked;
