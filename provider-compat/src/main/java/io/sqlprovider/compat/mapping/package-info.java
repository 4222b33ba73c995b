/** Statements, their SQL and their result maps, in the form that MyBatis shows to plugins and templates. */
@NullMarked
package io.sqlprovider.compat.mapping;

import org.jspecify.annotations.NullMarked;
