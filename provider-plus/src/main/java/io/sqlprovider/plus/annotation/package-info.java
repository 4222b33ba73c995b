/** The annotations that map a class to a table, and the constants that they take. */
@NullMarked
package io.sqlprovider.plus.annotation;

import org.jspecify.annotations.NullMarked;
