/** What the inner interceptors do, on the engine's seams. */
@NullMarked
package io.sqlprovider.plus.internal.interceptor;

import org.jspecify.annotations.NullMarked;
