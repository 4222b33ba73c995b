/** Reads an entity class's table and columns from its annotations and the global settings. */
@NullMarked
package io.sqlprovider.plus.internal.entity;

import org.jspecify.annotations.NullMarked;
