/** The parts of this module that need Spring. */
@NullMarked
package io.sqlprovider.compat.spring;

import org.jspecify.annotations.NullMarked;
