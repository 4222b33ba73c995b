/** The page that a select is asked for, and that it fills with its results and their total. */
@NullMarked
package io.sqlprovider.plus.page;

import org.jspecify.annotations.NullMarked;
