/** Runs tk.mybatis's templates through the engine's template seam. */
@NullMarked
package io.sqlprovider.compat.internal.tk;

import org.jspecify.annotations.NullMarked;
