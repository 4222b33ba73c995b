package io.sqlprovider.entity;

import io.sqlprovider.entity.code.Style;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import jakarta.persistence.Column;
import jakarta.persistence.Table;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Works out the names of an entity's table and columns from its annotations and the settings. */
final class Naming {
    private final CrudSettings settings;
    private final Class<?> entity;

    Naming(CrudSettings settings, Class<?> entity) {
        this.settings = settings;
        this.entity = entity;
    }

    String table() {
        Table table = onClass(Table.class);
        String name = table != null && !table.name().isBlank() ? table.name().strip() : styled(entity.getSimpleName());
        if (table != null && !(table.catalog().isBlank() && table.schema().isBlank())) {
            return qualified(table.catalog(), table.schema(), name);
        }
        return name.contains(".") ? name : qualified(settings.catalog(), settings.schema(), name);
    }

    String column(String property) {
        List<AnnotatedElement> members = membersOf(property);
        Column column = first(members, Column.class);
        if (column != null && !column.name().isBlank()) {
            return column.name().strip();
        }
        ColumnType type = first(members, ColumnType.class);
        return type != null && !type.column().isBlank() ? type.column().strip() : styled(property);
    }

    /** Returns a property's field, getter and setter, as far as it has them. */
    private List<AnnotatedElement> membersOf(String property) {
        List<AnnotatedElement> members = new ArrayList<>();
        for (Class<?> owner = entity; owner != null && members.isEmpty(); owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (field.getName().equals(property)) {
                    members.add(field);
                }
            }
        }
        BeanType bean = BeanType.of(entity);
        for (Accessor accessor : Arrays.asList(bean.getter(property), bean.setter(property))) {
            if (accessor != null) {
                members.add((AnnotatedElement) accessor.member());
            }
        }
        return members;
    }

    private static <A extends Annotation> @Nullable A first(List<AnnotatedElement> members, Class<A> type) {
        for (AnnotatedElement member : members) {
            if (member.isAnnotationPresent(type)) {
                return member.getAnnotation(type);
            }
        }
        return null;
    }

    private <A extends Annotation> @Nullable A onClass(Class<A> type) {
        for (Class<?> owner = entity; owner != null; owner = owner.getSuperclass()) {
            A found = owner.getDeclaredAnnotation(type);
            if (found != null || !settings.inheritTable()) {
                return found;
            }
        }
        return null;
    }

    private static String qualified(String catalog, String schema, String name) {
        String prefix = catalog.isBlank() ? schema : catalog;
        return prefix.isBlank() ? name : prefix + "." + name;
    }

    private String styled(String name) {
        NameStyle own = onClass(NameStyle.class);
        return styled(name, own != null ? own.value() : settings.style());
    }

    private static String styled(String name, Style style) {
        return switch (style) {
            case normal -> name;
            case uppercase -> name.toUpperCase(Locale.ROOT);
            case lowercase -> name.toLowerCase(Locale.ROOT);
            case camelhump, camelhumpAndLowercase ->
                name.replaceAll("(?<=.)[A-Z]", "_$0").toLowerCase(Locale.ROOT);
            case camelhumpAndUppercase -> styled(name, Style.camelhump).toUpperCase(Locale.ROOT);
        };
    }
}
