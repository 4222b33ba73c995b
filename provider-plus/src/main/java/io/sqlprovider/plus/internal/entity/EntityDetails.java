package io.sqlprovider.plus.internal.entity;

import io.sqlprovider.type.TypeHandlerRegistry;
import java.util.function.Function;

/**
 * What the entity reader hands to the templates.
 *
 * @param entities gives the mapping of any class under the same settings, for a wrapper that names another entity
 */
public record EntityDetails(
        EntityMapping mapping, Function<Class<?>, EntityMapping> entities, TypeHandlerRegistry typeHandlers) {}
