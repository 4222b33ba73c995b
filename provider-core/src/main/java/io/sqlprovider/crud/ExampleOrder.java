package io.sqlprovider.crud;

import io.sqlprovider.entity.ColumnNames;
import io.sqlprovider.entity.CrudSettings;
import io.sqlprovider.entity.EntityTable;
import io.sqlprovider.template.SqlWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What follows an example's {@code ORDER BY}: SQL of the caller's, and properties, in the order in which they were
 * given. A property stays one until the statement is written, since only a mapper knows its column for certain.
 */
final class ExampleOrder {
    private final Class<?> entity;
    private final List<Piece> pieces = new ArrayList<>();

    ExampleOrder(Class<?> entity) {
        this.entity = entity;
    }

    void addProperty(String property) {
        if (pieces.stream()
                .allMatch(piece -> !piece.isProperty() && piece.text().isBlank())) {
            pieces.clear();
        } else {
            addSql(", ");
        }
        pieces.add(new Piece(property.strip(), true));
    }

    void addSql(String sql) {
        pieces.add(new Piece(sql, false));
    }

    boolean hasProperties() {
        for (Piece piece : pieces) {
            if (piece.isProperty()) {
                return true;
            }
        }
        return false;
    }

    /** Returns the clause with the names that {@link ColumnNames} gives, or null where there is none. */
    @Nullable
    String text() {
        return pieces.isEmpty()
                ? null
                : pieces.stream()
                        .map(piece -> piece.isProperty() ? columnOf(piece.text()) : piece.text())
                        .collect(Collectors.joining());
    }

    /** Replaces the clause. A caller may have built {@code sql} from {@link #text}, so its properties are kept as such. */
    void replace(@Nullable String sql) {
        Map<String, String> properties = new HashMap<>();
        pieces.stream()
                .filter(Piece::isProperty)
                .forEach(piece -> properties.put(columnOf(piece.text()), piece.text()));
        pieces.clear();
        if (sql == null) {
            return;
        }
        int end = 0;
        if (!properties.isEmpty()) {
            String names = properties.keySet().stream().map(Pattern::quote).collect(Collectors.joining("|"));
            // A key is a whole name at the start or after a comma. Quoted text is matched only to pass over it.
            Matcher key = Pattern.compile("'[^']*'|(?:^|,)\\s*(" + names + ")(?=[\\s,]|$)")
                    .matcher(sql);
            while (key.find()) {
                if (key.group(1) != null) {
                    addSql(sql.substring(end, key.start(1)));
                    pieces.add(new Piece(Objects.requireNonNull(properties.get(key.group(1))), true));
                    end = key.end(1);
                }
            }
        }
        addSql(sql.substring(end));
    }

    void write(EntityTable table, SqlWriter out) {
        for (Piece piece : pieces) {
            out.append(piece.isProperty() ? table.getColumn(piece.text()).getColumn() : piece.text());
        }
    }

    private String columnOf(String property) {
        ColumnNames names = ColumnNames.of(entity);
        // Outside a statement, an unknown property is left to be refused when the example is run.
        return names.followConfiguration() || names.has(property)
                ? names.column(property)
                : CrudSettings.defaults().columnName(entity, property);
    }

    private record Piece(String text, boolean isProperty) {}
}
