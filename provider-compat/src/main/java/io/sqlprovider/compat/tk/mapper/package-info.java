/** tk.mybatis's further base mappers, and its further ways to write conditions. */
@NullMarked
package io.sqlprovider.compat.tk.mapper;

import org.jspecify.annotations.NullMarked;
