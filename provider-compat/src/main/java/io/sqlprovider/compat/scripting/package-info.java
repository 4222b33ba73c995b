/** MyBatis's dynamic SQL as Java objects: its nodes, its SQL sources and its language driver. */
@NullMarked
package io.sqlprovider.compat.scripting;

import org.jspecify.annotations.NullMarked;
