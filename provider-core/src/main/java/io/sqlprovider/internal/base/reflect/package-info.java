/** What the engine knows about users' classes: their properties, their generic types, and how to find them. */
@NullMarked
package io.sqlprovider.internal.base.reflect;

import org.jspecify.annotations.NullMarked;
