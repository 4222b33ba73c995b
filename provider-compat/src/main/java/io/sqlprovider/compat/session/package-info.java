/** Helpers around sessions, their factories and their mappers. */
@NullMarked
package io.sqlprovider.compat.session;

import org.jspecify.annotations.NullMarked;
