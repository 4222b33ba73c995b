package io.sqlprovider.plus.wrapper.internal;

import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.plus.internal.entity.ColumnMapping;
import io.sqlprovider.template.SqlWriter;
import java.util.List;

/** How one property of a wrapper's entity is compared: its column's {@code condition}, split where the value is bound. */
record EntityCondition(ColumnMapping mapping, EntityColumn column, List<String> pieces) {
    // Characters that no SQL holds. They stand for the two arguments of the format.
    private static final String COLUMN = "\0";
    private static final String PROPERTY = "\1";

    static EntityCondition of(ColumnMapping mapping, EntityColumn column) {
        String sql = String.format(mapping.condition(), COLUMN, PROPERTY);
        return new EntityCondition(mapping, column, List.of(sql.split("#\\{" + PROPERTY + "}", -1)));
    }

    boolean appliesTo(Object entity) {
        return mapping.admits(mapping.whereStrategy(), mapping.get(entity));
    }

    void write(Object entity, SqlWriter out) {
        for (int i = 0; i < pieces.size(); i++) {
            String piece = pieces.get(i);
            if (piece.contains(PROPERTY) || piece.contains("#{") || piece.contains("${")) {
                throw mapping.field()
                        .refusal(
                                "Its condition can name the column as %s, and then its value as #{%s}, and nothing else.");
            }
            if (i > 0) {
                out.bind(column, mapping.get(entity));
            }
            out.append(piece.replace(COLUMN, column.getColumn()));
        }
    }
}
