/** The built-in type handlers, as classes that an application can create and extend. */
@NullMarked
package io.sqlprovider.compat.type;

import org.jspecify.annotations.NullMarked;
