/**
 * Lazy loading: generated subclasses of result classes that run a property's nested select when the property is first
 * used.
 */
@NullMarked
package io.sqlprovider.internal.result.lazy;

import org.jspecify.annotations.NullMarked;
