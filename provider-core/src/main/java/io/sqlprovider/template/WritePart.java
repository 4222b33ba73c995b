package io.sqlprovider.template;

import java.util.List;

/**
 * A parameter object that a {@link WriteProcedure} sends for some of its call's entities. A plugin that sees each
 * statement is then shown only these, and so does not encrypt, say, a whole list once for each statement.
 */
public interface WritePart {
    /** Returns the entities that this step writes. */
    List<?> entities();
}
