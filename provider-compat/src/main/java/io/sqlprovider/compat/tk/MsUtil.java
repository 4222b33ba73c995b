package io.sqlprovider.compat.tk;

import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.internal.base.reflect.ClassPath;

/** Takes a statement's id apart. */
public final class MsUtil {
    private MsUtil() {}

    /** Returns the mapper that a statement's id names. */
    public static Class<?> getMapperClass(String msId) {
        Class<?> mapper = ClassPath.find(msId.substring(0, Math.max(0, msId.lastIndexOf('.'))));
        if (mapper == null) {
            throw new MapperException("The statement id '" + msId + "' does not start with the name of a mapper.");
        }
        return mapper;
    }

    /** Returns the name of a statement's method. */
    public static String getMethodName(MappedStatement ms) {
        return getMethodName(ms.getId());
    }

    /** Returns the name of a statement's method. */
    public static String getMethodName(String msId) {
        return msId.substring(msId.lastIndexOf('.') + 1);
    }
}
