/** The interceptors that switch on paging, optimistic locking, and the guard against writes to a whole table. */
@NullMarked
package io.sqlprovider.plus.interceptor;

import org.jspecify.annotations.NullMarked;
