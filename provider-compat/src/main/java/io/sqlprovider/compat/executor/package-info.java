/** The executor and the handlers that plugins intercept. The engine does the work behind them. */
@NullMarked
package io.sqlprovider.compat.executor;

import org.jspecify.annotations.NullMarked;
