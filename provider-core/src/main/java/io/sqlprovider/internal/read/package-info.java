/**
 * Reads configuration files, and turns mapper annotations, mapper files and CRUD templates into definitions. Start at
 * {@code DefinitionLoader}: it declares every id, reads the statements into drafts, and has the {@code Linker} check
 * their references. So the order of loading never matters.
 */
@NullMarked
package io.sqlprovider.internal.read;

import org.jspecify.annotations.NullMarked;
