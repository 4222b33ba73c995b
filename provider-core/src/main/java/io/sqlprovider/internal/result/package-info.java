/** Turns rows into objects. A row reader starts out interpreted, and becomes a generated class when it is used heavily. */
@NullMarked
package io.sqlprovider.internal.result;

import org.jspecify.annotations.NullMarked;
