/** Runs scripts and single statements on a plain connection. */
@NullMarked
package io.sqlprovider.compat.jdbc;

import org.jspecify.annotations.NullMarked;
