package io.sqlprovider.internal.result.mapping;

import io.sqlprovider.internal.base.reflect.ClassPath;
import io.sqlprovider.type.JdbcType;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a result set. Positions count from 1, as in JDBC. Immutable. */
public final class ColumnLayout {
    private final boolean byLabel;
    private final String[] names;
    private final int[] types;
    private final String[] classNames;

    /** The columns, counted from 0, whose labels may hold a bound value and so must stay out of messages. */
    private final BitSet withheld = new BitSet();

    /** Describes a statement that has no values bound. */
    public ColumnLayout(ResultSetMetaData columns, boolean byLabel) throws SQLException {
        this(columns, byLabel, false);
    }

    /**
     * Names the columns by their labels, or else by their names in their tables.
     *
     * @param valuesInLabels whether the label of an expression is its text, with the bound values filled in
     */
    public ColumnLayout(ResultSetMetaData columns, boolean byLabel, boolean valuesInLabels) throws SQLException {
        int count = columns.getColumnCount();
        this.byLabel = byLabel;
        this.names = new String[count];
        this.types = new int[count];
        this.classNames = new String[count];
        for (int i = 0; i < count; i++) {
            names[i] = nameIn(columns, i + 1);
            types[i] = columns.getColumnType(i + 1);
            classNames[i] = classNameIn(columns, i + 1);
            withheld.set(i, valuesInLabels && !isFromTable(columns, i + 1));
        }
    }

    /**
     * Whether a column comes from a stored table. A subquery has a table name too, but no schema. Some drivers report
     * the schema as the catalog.
     */
    private static boolean isFromTable(ResultSetMetaData columns, int position) throws SQLException {
        return Stream.of(columns.getCatalogName(position), columns.getSchemaName(position))
                .anyMatch(name -> name != null && !name.isEmpty() && !name.equals("def"));
    }

    private String nameIn(ResultSetMetaData columns, int position) throws SQLException {
        String name = byLabel ? columns.getColumnLabel(position) : columns.getColumnName(position);
        return name == null ? "" : name;
    }

    private static String classNameIn(ResultSetMetaData columns, int position) throws SQLException {
        String name = columns.getColumnClassName(position);
        return name == null ? "" : name;
    }

    /**
     * Whether a result set has this layout. This runs on every call, so it allocates nothing, and compares SQL types
     * and Java classes only where they chose a handler.
     */
    boolean matches(ResultSetMetaData columns, BitSet withType, boolean withClasses) throws SQLException {
        if (columns.getColumnCount() != names.length) {
            return false;
        }
        for (int i = 0; i < names.length; i++) {
            if (!names[i].equals(nameIn(columns, i + 1))
                    || (withType.get(i + 1) && types[i] != columns.getColumnType(i + 1))
                    || (withClasses && !classNames[i].equals(classNameIn(columns, i + 1)))) {
                return false;
            }
        }
        return true;
    }

    public int size() {
        return names.length;
    }

    public String name(int position) {
        return names[position - 1];
    }

    public List<String> names() {
        return List.of(names);
    }

    /** Returns how a message names a column: by its position where its label may hold a bound value. */
    String printable(String name) {
        int position = find(name);
        return position > 0 && withheld.get(position - 1) ? "<expression " + position + ">" : name;
    }

    List<String> printableNames() {
        return Arrays.stream(names).map(this::printable).toList();
    }

    @Nullable
    JdbcType jdbcType(int position) {
        return JdbcType.forCode(types[position - 1]);
    }

    /** The class that the driver gives the column's values, or null where it cannot be loaded. */
    public @Nullable Class<?> javaClass(int position) {
        String name = classNames[position - 1];
        return name.isEmpty() ? null : ClassPath.find(name);
    }

    /** Returns the position of the first column of this name, ignoring case as drivers do, or 0. */
    public int find(String name) {
        for (int i = 0; i < names.length; i++) {
            if (names[i].equalsIgnoreCase(name)) {
                return i + 1;
            }
        }
        return 0;
    }

    boolean anyStartsWith(String prefix) {
        return Arrays.stream(names).anyMatch(name -> startsWith(name, prefix));
    }

    static boolean startsWith(String name, String prefix) {
        return name.regionMatches(true, 0, prefix, 0, prefix.length());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ColumnLayout that
                && Arrays.equals(names, that.names)
                && Arrays.equals(types, that.types)
                && withheld.equals(that.withheld)
                && Arrays.equals(classNames, that.classNames);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(names) + Arrays.hashCode(types);
    }
}
