/** The constants and small helpers that applications import from MyBatis-Plus. */
@NullMarked
package io.sqlprovider.plus.toolkit;

import org.jspecify.annotations.NullMarked;
