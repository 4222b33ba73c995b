/** Scans SQL text without parsing it: its tokens, and the tables that it reads or writes. */
@NullMarked
package io.sqlprovider.internal.base.sqltext;

import org.jspecify.annotations.NullMarked;
