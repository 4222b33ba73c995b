/**
 * All that the engine knows of how Kotlin compiles to the JVM. Kotlin is optional: only {@code KotlinReflection} and
 * {@code KotlinProperty} link against it, and they are loaded only for a class that Kotlin compiled.
 */
@NullMarked
package io.sqlprovider.internal.base.kotlin;

import org.jspecify.annotations.NullMarked;
