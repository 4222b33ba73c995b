/**
 * What reading produces and the later stages consume: statements, result maps, caches and method signatures, each with
 * its file and line. Entities are here too: an {@code EntityReader} describes a class, and an {@code EntityModel} is
 * its table.
 */
@NullMarked
package io.sqlprovider.internal.read.definition;

import org.jspecify.annotations.NullMarked;
