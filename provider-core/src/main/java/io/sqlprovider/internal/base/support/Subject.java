package io.sqlprovider.internal.base.support;

/** Names a statement or a result map at the start of a message. */
public final class Subject {
    private Subject() {}

    /**
     * Returns, for example, {@code shop.Orders.find (Orders.xml:12)}. If the source is the method that the id already
     * names, returns the id alone.
     */
    public static String of(String id, String source, int line) {
        if (line != 0) {
            return id + " (" + source + ":" + line + ")";
        }
        return isNamedAfter(id, source.replace('#', '.')) ? id : id + " (" + source + ")";
    }

    /** The ids of a method's key query and result map add a suffix to the method's own. */
    private static boolean isNamedAfter(String id, String method) {
        return id.equals(method) || id.startsWith(method + "!") || id.startsWith(method + "-");
    }
}
