/** The machinery behind the built-in type handlers: binding plain values directly, and JSON. */
@NullMarked
package io.sqlprovider.internal.base.value;

import org.jspecify.annotations.NullMarked;
