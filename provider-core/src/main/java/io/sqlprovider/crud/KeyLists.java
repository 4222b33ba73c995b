package io.sqlprovider.crud;

import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.entity.IDynamicTableName;
import io.sqlprovider.exception.BindingException;
import io.sqlprovider.template.SqlWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The conditions of the methods that take many keys, as a collection or as one text. */
final class KeyLists {
    // Within every database's limits on parameters, on the length of an IN list and on the depth of an expression.
    private static final int VALUES_PER_STATEMENT = 1000;
    private static final Pattern LISTED =
            Pattern.compile("\\G\\s*+(?:'((?:[^']++|'')*+)'|\"([^\"]*+)\"|([^,'\"]++))\\s*+(?:,|$)");

    private final Rows rows;
    private final boolean writing;

    KeyLists(Rows rows, boolean writing) {
        this.rows = rows;
        this.writing = writing;
    }

    /** Returns parameter objects that each fit one statement. No key is in two, or its row would be read twice. */
    List<?> split(@Nullable Object parameter) {
        Collection<?> keys = keysOf(parameter);
        int size = rows.keys.size() == 1
                ? VALUES_PER_STATEMENT
                : Math.max(
                        1,
                        Math.min(
                                VALUES_PER_STATEMENT / rows.keys.size(),
                                rows.statement.dialect().writes().maxKeysPerStatement()));
        if (keys.size() <= size && keys.stream().noneMatch(IDynamicTableName.class::isInstance)) {
            return keys.isEmpty() ? List.of() : Collections.singletonList(parameter);
        }
        Map<String, Map<List<@Nullable Object>, @Nullable Object>> byTable = new LinkedHashMap<>();
        for (Object key : keys) {
            byTable.computeIfAbsent(rows.tableOf(key), table -> new LinkedHashMap<>())
                    .putIfAbsent(valuesOf(key), key);
        }
        List<Object> parts = new ArrayList<>();
        byTable.values().forEach(byValue -> {
            List<@Nullable Object> distinct = new ArrayList<>(byValue.values());
            for (int from = 0; from < distinct.size(); from += size) {
                parts.add(distinct.subList(from, Math.min(distinct.size(), from + size)));
            }
        });
        return parts;
    }

    /** Returns the key that names the table of a part. */
    @Nullable
    Object first(@Nullable Object parameter) {
        Collection<?> keys = parameter instanceof String ? List.of() : Rows.collection(parameter);
        return keys.isEmpty() ? null : keys.iterator().next();
    }

    private List<@Nullable Object> valuesOf(@Nullable Object key) {
        List<@Nullable Object> values = new ArrayList<>(rows.keys.size());
        for (EntityColumn column : rows.keys) {
            values.add(valueOf(column, key));
        }
        return values;
    }

    private @Nullable Object valueOf(EntityColumn column, @Nullable Object key) {
        Object value = rows.keyValue(column, key);
        if (value == null && writing) {
            throw rows.nullCondition(column.getProperty());
        }
        return Clause.comparable(column, ForeignObjects.fit(value, column.getJavaType()));
    }

    void match(Clause where, @Nullable Object parameter) {
        Collection<?> keys = keysOf(parameter);
        SqlWriter out = where.next();
        if (keys.isEmpty()) {
            out.append("1 = 0");
        } else if (rows.keys.size() == 1) {
            EntityColumn column = rows.keys.get(0);
            Clause list = new Clause(out.append(column.getColumn()), " IN (", ", ");
            keys.forEach(key -> list.next().bind(column, valueOf(column, key)));
            out.append(")");
        } else if (rows.statement.dialect().matchesKeysAsRows()) {
            Clause names = new Clause(out, "(", ", ");
            rows.keys.forEach(column -> names.next().append(column.getColumn()));
            Clause list = new Clause(out, ") IN ((", "), (");
            for (Object key : keys) {
                Clause values = new Clause(list.next(), "", ", ");
                rows.keys.forEach(column -> values.next().bind(column, valueOf(column, key)));
            }
            out.append("))");
        } else {
            Clause alternatives = new Clause(out, "((", ") OR (");
            keys.forEach(key -> rows.matchKey(new Clause(alternatives.next(), "", " AND "), key, writing));
            out.append("))");
        }
    }

    private Collection<?> keysOf(@Nullable Object parameter) {
        return parameter instanceof String text ? parse(text.strip()) : Rows.collection(parameter);
    }

    private List<Object> parse(String text) {
        List<Object> keys = new ArrayList<>();
        Matcher key = LISTED.matcher(text);
        for (int end = 0; end < text.length(); end = key.end()) {
            if (!key.find()) {
                throw notKeys();
            }
            keys.add(convert(
                    key.group(1) != null
                            ? key.group(1).replace("''", "'")
                            : key.group(2) != null ? key.group(2) : key.group(3).strip()));
        }
        return keys;
    }

    private Object convert(String key) {
        Class<?> type = rows.keys.get(0).getJavaType();
        try {
            if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
                return new BigDecimal(key);
            }
            return type == UUID.class ? UUID.fromString(key) : key;
        } catch (IllegalArgumentException e) {
            // Its message holds the text, which may be personal data.
            throw notKeys();
        }
    }

    private BindingException notKeys() {
        return new BindingException(
                "The text is not a list of keys of " + rows.entityName() + ". Write it as 1,2,3 or 'a','b'.");
    }
}
