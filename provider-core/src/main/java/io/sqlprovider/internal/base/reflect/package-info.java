/**
 * Reflection on users' classes: their properties, their generic types, and finding them on the class path. Nothing here
 * knows about SQL.
 */
@NullMarked
package io.sqlprovider.internal.base.reflect;

import org.jspecify.annotations.NullMarked;
