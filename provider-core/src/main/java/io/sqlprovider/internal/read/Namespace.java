package io.sqlprovider.internal.read;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.NameIndex;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.verify.Finding;
import java.util.Collection;
import java.util.List;

/** Turns the short names that are written in one mapper into full ids. */
record Namespace(String name) {
    /** Returns the full id of something that is defined in this namespace. */
    String define(String id, Origin origin) {
        if (id.isBlank()) {
            throw new BuilderException(origin + ": The id is empty. Give it a name.");
        }
        if (id.indexOf('.') >= 0 && !id.startsWith(name + ".")) {
            throw new BuilderException(origin + ": The id '" + id
                    + "' holds a dot, which would put it outside the namespace " + name + ". Remove the dot.");
        }
        return reference(id);
    }

    /** Returns the full id that a reference in this namespace means. A name with a dot is already full. */
    String reference(String id) {
        String trimmed = id.trim();
        return trimmed.indexOf('.') >= 0 ? trimmed : name + "." + trimmed;
    }

    /** The mistake of referring to a full id that is not among the {@code known} ones. */
    static Mistake unknown(String what, String id, Origin origin, NameIndex known) {
        return new Mistake(
                Finding.Kind.UNKNOWN_REFERENCE,
                origin,
                "There is no " + what + " called '" + id + "'." + hint(id, known.near(id)));
    }

    /**
     * Suggests a similar name in the same namespace, else the same name in another namespace, else a similar namespace.
     */
    private static String hint(String id, Collection<String> known) {
        int dot = id.lastIndexOf('.');
        String prefix = id.substring(0, dot + 1);
        String ending = "." + id.substring(dot + 1);
        List<String> neighbours =
                known.stream().filter(other -> other.startsWith(prefix)).toList();
        if (Spelling.nearest(id, neighbours) != null) {
            return Spelling.hint(id, neighbours);
        }
        List<String> namesakes =
                known.stream().filter(other -> other.endsWith(ending)).toList();
        if (namesakes.size() == 1) {
            return " Did you mean '" + namesakes.get(0) + "'?";
        }
        return Spelling.hint(id, neighbours.isEmpty() ? namesakes : neighbours);
    }
}
