/** Data sources that are set up with a driver's name and a URL. */
@NullMarked
package io.sqlprovider.compat.datasource;

import org.jspecify.annotations.NullMarked;
