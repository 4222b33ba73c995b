/** Attaches PageHelper's ways of asking for a page to the engine's page-request seam. */
@NullMarked
package io.sqlprovider.pagehelper.internal;

import org.jspecify.annotations.NullMarked;
