/** Calls provider methods, compiles the text that they return, and reads their constants from class files. */
@NullMarked
package io.sqlprovider.internal.provider;

import org.jspecify.annotations.NullMarked;
