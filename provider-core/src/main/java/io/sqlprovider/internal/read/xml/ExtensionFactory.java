package io.sqlprovider.internal.read.xml;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.support.Origin;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;

/** Creates the extensions that a file or an annotation names by class. */
public final class ExtensionFactory {
    private ExtensionFactory() {}

    /** Calls the constructor that takes nothing. Throws a {@link BuilderException} that starts with the origin. */
    public static <T> T create(Class<T> type, Origin origin) {
        try {
            Constructor<T> constructor = type.getDeclaredConstructor();
            constructor.trySetAccessible();
            return constructor.newInstance();
        } catch (InvocationTargetException e) {
            throw new BuilderException(origin + ": The constructor of " + type.getName() + " failed.", e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new BuilderException(
                    origin + ": " + type.getName()
                            + " cannot be created. It must be a concrete class with a constructor that takes nothing.",
                    e);
        }
    }
}
