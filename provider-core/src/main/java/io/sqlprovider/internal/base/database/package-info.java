/** The built-in database profiles, one file for each database. Nothing outside this package names a vendor. */
@NullMarked
package io.sqlprovider.internal.base.database;

import org.jspecify.annotations.NullMarked;
