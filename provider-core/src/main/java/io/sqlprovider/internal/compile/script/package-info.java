/**
 * Compiles a statement's SQL, whether fixed, dynamic or from a provider, and renders it with its bound values for each
 * call. Start at {@code SqlCompiler}, which gives a {@code CompiledSql}. The classes that read a provider's class file
 * are here too, since they decide which of its expressions are trusted.
 */
@NullMarked
package io.sqlprovider.internal.compile.script;

import org.jspecify.annotations.NullMarked;
