/** The mapper whose statements are written for an entity. */
@NullMarked
package io.sqlprovider.plus.mapper;

import org.jspecify.annotations.NullMarked;
