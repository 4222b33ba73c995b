package io.sqlprovider.compat.tk;

import io.sqlprovider.compat.reflection.MetaObject;
import io.sqlprovider.compat.reflection.SystemMetaObject;

/** tk.mybatis's way to a {@link MetaObject}. */
public final class MetaObjectUtil {
    private MetaObjectUtil() {}

    /** Returns a view of an object's properties. */
    public static MetaObject forObject(Object object) {
        return SystemMetaObject.forObject(object);
    }
}
