/** Reads and writes properties by path, as plugins and fill handlers do. */
@NullMarked
package io.sqlprovider.compat.reflection;

import org.jspecify.annotations.NullMarked;
