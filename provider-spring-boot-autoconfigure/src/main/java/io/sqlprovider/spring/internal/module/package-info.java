/** How an optional module takes part in the auto-configuration. */
@NullMarked
package io.sqlprovider.spring.internal.module;

import org.jspecify.annotations.NullMarked;
