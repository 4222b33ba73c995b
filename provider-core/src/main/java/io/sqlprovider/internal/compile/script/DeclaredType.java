package io.sqlprovider.internal.compile.script;

import java.lang.reflect.Type;

/** What the declaration of an argument or a property says about its values. */
record DeclaredType(Type type, boolean json) {
    /** For a map's entry, an element or a variable. */
    static final DeclaredType NOTHING = new DeclaredType(Object.class, false);
}
