/** The API of MyBatis-Plus, for applications that were written against it. */
@NullMarked
package io.sqlprovider.plus;

import org.jspecify.annotations.NullMarked;
