/** The compiled form of statements and mapper methods, and the snapshot that holds them. */
@NullMarked
package io.sqlprovider.internal.compile.plan;

import org.jspecify.annotations.NullMarked;
