package io.sqlprovider.compat.reflection;

import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.support.Spelling;
import org.jspecify.annotations.Nullable;

/** Finds a bean's getter or its setter. */
enum Access {
    READ,
    WRITE;

    @Nullable
    Accessor find(Class<?> owner, String name) {
        BeanType bean = BeanType.of(owner);
        return this == READ ? bean.getter(name) : bean.setter(name);
    }

    Accessor require(Class<?> owner, String name) {
        Accessor accessor = find(owner, name);
        if (accessor == null) {
            BeanType bean = BeanType.of(owner);
            throw new ReflectionException(owner.getName() + " has no " + (this == READ ? "readable" : "writable")
                    + " property '" + name + "'."
                    + Spelling.hint(name, this == READ ? bean.readableNames() : bean.writableNames()));
        }
        return accessor;
    }
}
