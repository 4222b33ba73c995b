/** Talks to the driver: prepares, binds and runs statements, batches them, and writes keys and OUT parameters back. */
@NullMarked
package io.sqlprovider.internal.call.jdbc;

import org.jspecify.annotations.NullMarked;
