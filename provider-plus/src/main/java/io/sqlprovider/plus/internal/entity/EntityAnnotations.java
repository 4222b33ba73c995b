package io.sqlprovider.plus.internal.entity;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.read.definition.EntityField;
import io.sqlprovider.plus.annotation.FieldFill;
import io.sqlprovider.plus.annotation.FieldStrategy;
import io.sqlprovider.plus.annotation.IdType;
import io.sqlprovider.plus.annotation.KeySequence;
import io.sqlprovider.plus.annotation.OrderBy;
import io.sqlprovider.plus.annotation.SqlCondition;
import io.sqlprovider.plus.annotation.TableField;
import io.sqlprovider.plus.annotation.TableId;
import io.sqlprovider.plus.annotation.TableLogic;
import io.sqlprovider.plus.annotation.TableName;
import io.sqlprovider.plus.annotation.Version;
import io.sqlprovider.plus.config.GlobalConfig.DbConfig;
import io.sqlprovider.plus.key.IKeyGenerator;
import io.sqlprovider.type.JdbcType;
import io.sqlprovider.type.UnknownTypeHandler;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the annotations of one entity class. */
public final class EntityAnnotations {
    private final Class<?> type;
    private final DbConfig rules;
    private final Names names;
    private final @Nullable TableName table;

    private EntityAnnotations(Class<?> type, DbConfig rules, boolean camelCase) {
        this.type = type;
        this.rules = rules;
        this.names = new Names(rules, camelCase);
        this.table = Annotations.onClass(type, TableName.class);
    }

    /**
     * Returns a class's table and columns. Throws {@link BuilderException} if its annotations contradict each other.
     *
     * @param camelCase whether {@code mapUnderscoreToCamelCase} is on
     */
    public static EntityMapping read(Class<?> type, DbConfig rules, boolean camelCase) {
        return new EntityAnnotations(type, rules, camelCase).read();
    }

    private EntityMapping read() {
        List<EntityField> fields = storedFields();
        EntityField keyField = marked(fields, TableId.class, "id"::equalsIgnoreCase);
        ColumnMapping key = keyField == null ? null : key(keyField);
        List<ColumnMapping> columns = new ArrayList<>();
        if (key != null) {
            columns.add(key);
        }
        fields.stream()
                .filter(field -> !field.equals(keyField))
                .map(this::column)
                .forEach(columns::add);
        return new EntityMapping(
                type,
                names.table(type, table),
                List.copyOf(columns),
                key,
                idType(keyField),
                keyQuery(),
                !rules.isInsertIgnoreAutoIncrementColumn(),
                columnOf(marked(fields, Version.class, name -> false), columns),
                deletedFlag(columnOf(
                        marked(fields, TableLogic.class, name -> name.equals(rules.getLogicDeleteField())), columns)),
                table == null ? "" : table.resultMap().strip(),
                table != null && table.autoResultMap(),
                order(columns));
    }

    /** Returns the fields that have columns: the class's own first, as a select list has them. */
    private List<EntityField> storedFields() {
        List<EntityField> all = EntityField.of(type);
        List<EntityField> stored = new ArrayList<>();
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Field declared : owner.getDeclaredFields()) {
                all.stream()
                        .filter(field -> field.declaration().equals(declared) && isStored(field))
                        .forEach(stored::add);
            }
        }
        return stored;
    }

    private boolean isStored(EntityField field) {
        TableField annotation = Annotations.on(field.declaration(), TableField.class);
        if (Modifier.isTransient(field.declaration().getModifiers()) || (annotation != null && !annotation.exist())) {
            return false;
        }
        if (table == null) {
            return true;
        }
        return table.properties().length > 0
                ? List.of(table.properties()).contains(field.name())
                : !List.of(table.excludeProperty()).contains(field.name());
    }

    /** Returns the one field that has an annotation, or else the first whose name passes a test, or null. */
    private static @Nullable EntityField marked(
            List<EntityField> fields, Class<? extends Annotation> mark, Predicate<String> otherwise) {
        List<EntityField> found = fields.stream()
                .filter(field -> Annotations.on(field.declaration(), mark) != null)
                .toList();
        if (found.size() > 1) {
            throw found.get(1)
                    .refusal("An entity can have one @" + mark.getSimpleName() + ", and '"
                            + found.get(0).name() + "' has it too. Keep one.");
        }
        return found.isEmpty()
                ? fields.stream()
                        .filter(field -> otherwise.test(field.name()))
                        .findFirst()
                        .orElse(null)
                : found.get(0);
    }

    private static @Nullable ColumnMapping columnOf(@Nullable EntityField field, List<ColumnMapping> columns) {
        return columns.stream()
                .filter(column -> column.field().equals(field))
                .findFirst()
                .orElse(null);
    }

    /** A {@code @TableField} on the key does not count, as in MyBatis-Plus. */
    private ColumnMapping key(EntityField field) {
        TableId annotation = Annotations.on(field.declaration(), TableId.class);
        String given = annotation == null ? "" : annotation.value();
        String name = names.column(field.name(), given, given.isBlank());
        return new ColumnMapping(
                field,
                name,
                alias(name, field.name(), false),
                true,
                true,
                FieldStrategy.ALWAYS,
                FieldStrategy.NEVER,
                FieldStrategy.NOT_NULL,
                FieldFill.DEFAULT,
                null,
                null,
                SqlCondition.EQUAL,
                "");
    }

    private ColumnMapping column(EntityField field) {
        TableField own = Annotations.on(field.declaration(), TableField.class);
        TableField given = own != null ? own : Annotations.defaultTableField();
        String name = names.column(field.name(), given.value(), own == null || own.keepGlobalFormat());
        FieldStrategy where = Objects.requireNonNullElse(rules.getSelectStrategy(), rules.getWhereStrategy());
        return new ColumnMapping(
                field,
                name,
                alias(name, field.name(), true),
                false,
                given.select(),
                orElse(given.insertStrategy(), rules.getInsertStrategy()),
                orElse(given.updateStrategy(), rules.getUpdateStrategy()),
                orElse(given.whereStrategy(), where),
                given.fill(),
                given.jdbcType() == JdbcType.UNDEFINED ? null : given.jdbcType(),
                given.typeHandler() == UnknownTypeHandler.class ? null : given.typeHandler(),
                given.condition().isBlank() ? SqlCondition.EQUAL : unescaped(given.condition()),
                unescaped(given.update()).strip());
    }

    /** A result map knows each column by its own name. */
    private @Nullable String alias(String column, String property, boolean takesFormat) {
        return table != null && (table.autoResultMap() || !table.resultMap().isBlank())
                ? null
                : names.alias(column, property, takesFormat);
    }

    private static FieldStrategy orElse(FieldStrategy own, FieldStrategy global) {
        return own == FieldStrategy.DEFAULT ? global : own;
    }

    /** Applications escape this text, since MyBatis-Plus puts it into XML. */
    private static String unescaped(String sql) {
        return sql.replace("<![CDATA[", "")
                .replace("]]>", "")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&apos;", "'")
                .replace("&quot;", "\"")
                .replace("&amp;", "&");
    }

    private IdType idType(@Nullable EntityField key) {
        if (key == null) {
            return IdType.NONE;
        }
        TableId annotation = Annotations.on(key.declaration(), TableId.class);
        return annotation == null || annotation.type() == IdType.NONE ? rules.getIdType() : annotation.type();
    }

    private @Nullable String keyQuery() {
        KeySequence sequence = Annotations.onClass(type, KeySequence.class);
        List<IKeyGenerator> generators = rules.getKeyGenerators();
        if (sequence == null || generators == null || generators.isEmpty()) {
            return null;
        }
        return generators.stream()
                .filter(generator -> generator.dbType() == sequence.dbType())
                .findFirst()
                .orElse(generators.get(0))
                .executeSql(sequence.value());
    }

    private EntityMapping.@Nullable DeletedFlag deletedFlag(@Nullable ColumnMapping column) {
        if (column == null) {
            return null;
        }
        TableLogic own = Annotations.on(column.field().declaration(), TableLogic.class);
        return new EntityMapping.DeletedFlag(
                column,
                own == null || own.value().isBlank() ? rules.getLogicNotDeleteValue() : own.value(),
                own == null || own.delval().isBlank() ? rules.getLogicDeleteValue() : own.delval());
    }

    private static List<EntityMapping.Sort> order(List<ColumnMapping> columns) {
        Map<Short, List<EntityMapping.Sort>> byRank = new TreeMap<>();
        for (ColumnMapping column : columns) {
            OrderBy order = Annotations.on(column.field().declaration(), OrderBy.class);
            if (order != null) {
                byRank.computeIfAbsent(order.sort(), rank -> new ArrayList<>())
                        .add(new EntityMapping.Sort(column, order.asc()));
            }
        }
        return byRank.values().stream().flatMap(List::stream).toList();
    }
}
