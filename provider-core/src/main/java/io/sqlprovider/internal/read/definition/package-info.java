/** What reading gives: statements, result maps, method signatures and entities' tables, each with its file and line. */
@NullMarked
package io.sqlprovider.internal.read.definition;

import org.jspecify.annotations.NullMarked;
