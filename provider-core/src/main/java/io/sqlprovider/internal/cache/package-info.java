/**
 * The shared (second-level) cache. A write never searches for the entries that it makes stale. Instead each table has a
 * version, which a commit advances, and an entry is valid only while none of the tables that it read has a later
 * version than the entry. Start at {@code SessionCache}.
 */
@NullMarked
package io.sqlprovider.internal.cache;

import org.jspecify.annotations.NullMarked;
