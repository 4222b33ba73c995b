/** Compiles a statement's SQL, whether fixed, dynamic or from a provider, and renders it with its bound values for each call. */
@NullMarked
package io.sqlprovider.internal.compile.script;

import org.jspecify.annotations.NullMarked;
