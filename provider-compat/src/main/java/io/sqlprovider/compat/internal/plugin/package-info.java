/** Runs {@code @Intercepts} plugins on the engine's seams. */
@NullMarked
package io.sqlprovider.compat.internal.plugin;

import org.jspecify.annotations.NullMarked;
