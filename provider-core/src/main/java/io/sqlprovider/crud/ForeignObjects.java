package io.sqlprovider.crud;

import io.sqlprovider.crud.Term.Operator;
import io.sqlprovider.exception.BindingException;
import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.ExactNumbers;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads objects that are not entities: the holders of keys and conditions, and generated example classes. */
final class ForeignObjects {
    private ForeignObjects() {}

    static boolean has(Object holder, String property) {
        return holder instanceof Map<?, ?> map ? map.containsKey(property) : hasProperty(holder.getClass(), property);
    }

    static boolean hasProperty(Class<?> type, String property) {
        return type.getClassLoader() != null && BeanType.of(type).getter(property) != null;
    }

    static @Nullable Object read(Object holder, String property) {
        if (holder instanceof Map<?, ?> map) {
            return map.containsKey(property) ? map.get(property) : null;
        }
        Accessor getter = BeanType.of(holder.getClass()).getter(property);
        return getter == null ? null : getter.get(holder);
    }

    /** Returns a number as another class of number where it fits, and anything else as it is. */
    static @Nullable Object fit(@Nullable Object value, Class<?> type) {
        return ExactNumbers.fit(value, type);
    }

    /** Whether a value is what a primitive holds until it is set. */
    static boolean isZero(Class<?> type, @Nullable Object value) {
        return type.isPrimitive() && Array.get(Array.newInstance(type, 1), 0).equals(value);
    }

    static List<Term> equalities(boolean or, @Nullable Object holder, boolean matchNulls) {
        if (holder == null) {
            return List.of(new Term(or, "(the object of values)", Operator.EQUAL_IF_COLUMN, null));
        }
        List<Term> criteria = new ArrayList<>();
        boolean isMap = holder instanceof Map<?, ?>;
        for (String name : names(holder)) {
            Object value = read(holder, name);
            if (value == null && matchNulls) {
                criteria.add(Term.of(or, name, Operator.IS_NULL_IF_COLUMN));
            } else if (value != null || isMap) {
                Accessor getter = isMap ? null : BeanType.of(holder.getClass()).getter(name);
                boolean zero = getter != null && isZero(getter.rawType(), value);
                criteria.add(Term.of(or, name, zero ? Operator.ZERO_IF_COLUMN : Operator.EQUAL_IF_COLUMN, value));
            }
        }
        return criteria;
    }

    private static List<String> names(Object holder) {
        if (holder instanceof Map<?, ?> map) {
            return map.keySet().stream().map(String::valueOf).toList();
        }
        BeanType bean = BeanType.of(holder.getClass());
        return bean.readableNames().stream()
                .filter(name -> !Modifier.isStatic(
                        Objects.requireNonNull(bean.getter(name)).member().getModifiers()))
                .toList();
    }

    /** Converts an example class of MyBatis Generator, whose conditions are SQL text. */
    static Example example(Object generated, Class<?> entityClass) {
        if (!has(generated, "oredCriteria") || !(read(generated, "oredCriteria") instanceof Iterable<?> groups)) {
            throw new BindingException("A " + generated.getClass().getName() + " is not an example. Pass an Example of "
                    + entityClass.getSimpleName() + ".");
        }
        Example example = new Example(entityClass);
        example.setDistinct(is(generated, "distinct"));
        example.setOrderByClause((String) read(generated, "orderByClause"));
        for (Object group : groups) {
            Example.Criteria criteria = example.or();
            Object all = read(group, has(group, "allCriteria") ? "allCriteria" : "criteria");
            for (Object criterion : (Iterable<?>) Objects.requireNonNull(all)) {
                criteria.add(criterion(criterion));
            }
        }
        return example;
    }

    private static Term criterion(Object generated) {
        String sql = String.valueOf(read(generated, "condition"));
        Object value = read(generated, "value");
        if (is(generated, "noValue")) {
            return Term.of(false, sql, Operator.RAW);
        } else if (is(generated, "betweenValue")) {
            return Term.of(false, sql, Operator.RAW, value, read(generated, "secondValue"));
        }
        return is(generated, "listValue")
                ? Term.ofAll(false, sql, Operator.RAW_LIST, (Iterable<?>) value)
                : Term.of(false, sql, Operator.RAW, value);
    }

    private static boolean is(Object holder, String property) {
        return read(holder, property) instanceof Boolean set && set;
    }
}
