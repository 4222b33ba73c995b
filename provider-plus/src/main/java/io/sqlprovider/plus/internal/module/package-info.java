/** Attaches the module to a configuration, and holds what it keeps for each one. */
@NullMarked
package io.sqlprovider.plus.internal.module;

import org.jspecify.annotations.NullMarked;
