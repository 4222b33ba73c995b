/** The common mappers of MyBatis Dynamic SQL, with our annotations. They need that library, but not MyBatis. */
@NullMarked
package io.sqlprovider.compat.dynamicsql;

import org.jspecify.annotations.NullMarked;
