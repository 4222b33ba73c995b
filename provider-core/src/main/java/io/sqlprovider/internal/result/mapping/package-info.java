/**
 * Decides where columns go, and reads no row. A {@code ResultMapModel} is a result map checked against its class. A
 * {@code ColumnLayout} is the columns of a result set. The two together give a {@code RowShape}, which says how each
 * object is created and which column fills each property.
 */
@NullMarked
package io.sqlprovider.internal.result.mapping;

import org.jspecify.annotations.NullMarked;
