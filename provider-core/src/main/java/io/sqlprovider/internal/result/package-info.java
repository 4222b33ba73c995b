/**
 * Reads rows into objects while a call runs: flat rows, joins, nested selects and further result sets.
 * {@code ResultCompiler} gives each statement a {@code ResultPlan}, which picks the {@code RowReader}s for the columns
 * that arrive. Deciding which column goes where belongs in {@code mapping}.
 */
@NullMarked
package io.sqlprovider.internal.result;

import org.jspecify.annotations.NullMarked;
