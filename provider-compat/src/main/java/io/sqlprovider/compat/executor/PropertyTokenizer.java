package io.sqlprovider.compat.executor;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Splits a path such as {@code orders[0].price} after its first step. Plugins that bind values themselves use it. */
public class PropertyTokenizer implements Iterator<PropertyTokenizer> {
    private final String indexedName;
    private final @Nullable String children;
    private final int bracket;

    /** Splits this path. */
    public PropertyTokenizer(String path) {
        int dot = path.indexOf('.');
        this.indexedName = dot < 0 ? path : path.substring(0, dot);
        this.children = dot < 0 ? null : path.substring(dot + 1);
        this.bracket = indexedName.indexOf('[');
    }

    /** Returns the first step without its index: {@code orders}. */
    public String getName() {
        return bracket < 0 ? indexedName : indexedName.substring(0, bracket);
    }

    /** Returns the text between the first step's brackets, or null. */
    public @Nullable String getIndex() {
        return bracket < 0 ? null : indexedName.substring(bracket + 1, indexedName.length() - 1);
    }

    /** Returns the first step: {@code orders[0]}. */
    public String getIndexedName() {
        return indexedName;
    }

    /** Returns the rest of the path, or null. */
    public @Nullable String getChildren() {
        return children;
    }

    @Override
    public boolean hasNext() {
        return children != null;
    }

    @Override
    public PropertyTokenizer next() {
        if (children == null) {
            throw new NoSuchElementException("The path has no further step.");
        }
        return new PropertyTokenizer(children);
    }
}
