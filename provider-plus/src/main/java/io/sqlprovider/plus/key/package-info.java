/** The sources of new keys: snowflake keys, UUIDs and sequences. */
@NullMarked
package io.sqlprovider.plus.key;

import org.jspecify.annotations.NullMarked;
