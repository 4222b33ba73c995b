/** MyBatis's plugin API: {@code @Intercepts} and what goes with it. */
@NullMarked
package io.sqlprovider.compat.plugin;

import org.jspecify.annotations.NullMarked;
