/** What exists only so that code written for MyBatis and tk.mybatis runs. New code needs none of it. */
@NullMarked
package io.sqlprovider.compat;

import org.jspecify.annotations.NullMarked;
