package io.sqlprovider.internal.base.kotlin;

import kotlin.jvm.internal.ClassBasedDeclarationContainer;
import kotlin.jvm.internal.PropertyReference;
import kotlin.reflect.KClass;
import org.jspecify.annotations.Nullable;

/**
 * The property that a reference such as {@code Person::firstName} names.
 *
 * @param owner the class before the {@code ::}
 */
public record KotlinProperty(Class<?> owner, String name) {
    /** Returns null for any other function, and for an extension property, which belongs to no class. */
    static @Nullable KotlinProperty of(@Nullable Object function) {
        return function instanceof PropertyReference reference
                        && reference.getOwner() instanceof KClass<?> owner
                        && owner instanceof ClassBasedDeclarationContainer container
                ? new KotlinProperty(container.getJClass(), reference.getName())
                : null;
    }
}
