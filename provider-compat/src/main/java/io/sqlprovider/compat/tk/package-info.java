/** tk.mybatis's {@link io.sqlprovider.compat.tk.MapperTemplate} and the helpers that templates are written with. */
@NullMarked
package io.sqlprovider.compat.tk;

import org.jspecify.annotations.NullMarked;
