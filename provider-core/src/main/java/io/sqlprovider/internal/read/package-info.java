/** Reads annotations, XML files and templates into definitions. Every id is declared before any is linked, so the order of loading never matters. */
@NullMarked
package io.sqlprovider.internal.read;

import org.jspecify.annotations.NullMarked;
