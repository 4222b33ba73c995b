/** Opens resources in a character set that the application chooses. */
@NullMarked
package io.sqlprovider.compat.io;

import org.jspecify.annotations.NullMarked;
