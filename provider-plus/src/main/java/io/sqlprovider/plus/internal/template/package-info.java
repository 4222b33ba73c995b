/** The templates that write the statements of {@code BaseMapper}. */
@NullMarked
package io.sqlprovider.plus.internal.template;

import org.jspecify.annotations.NullMarked;
