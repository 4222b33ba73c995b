/** The settings of the module, and the configuration that has it installed. */
@NullMarked
package io.sqlprovider.plus.config;

import org.jspecify.annotations.NullMarked;
