/** Reads a configuration file or a mapper file on request. */
@NullMarked
package io.sqlprovider.compat.builder;

import org.jspecify.annotations.NullMarked;
