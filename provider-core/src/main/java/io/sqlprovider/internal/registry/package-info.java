/** What a configuration holds: its mappers and files, a count of its changes, and the sealed copy of its settings that later stages see. */
@NullMarked
package io.sqlprovider.internal.registry;

import org.jspecify.annotations.NullMarked;
