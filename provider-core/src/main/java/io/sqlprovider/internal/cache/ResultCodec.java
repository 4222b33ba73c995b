package io.sqlprovider.internal.cache;

import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.read.definition.Definitions;
import io.sqlprovider.internal.read.definition.ResultMapDefinition;
import io.sqlprovider.internal.read.definition.ResultMapping;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.internal.registry.Settings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Serializes the results of one statement, and reads back only what that statement can return. Thread-safe. */
final class ResultCodec {
    static final int MAX_DEPTH = 500;

    /** A hash table's array is a few times as long as its entries are many. */
    private static final int MAX_ELEMENTS_PER_BYTE = 16;

    private final ResultClasses classes = new ResultClasses();
    private final List<Class<?>> rowTypes = new ArrayList<>();
    private final String shape;
    private final AtomicBoolean warned = new AtomicBoolean();

    ResultCodec(StatementDefinition statement, Definitions definitions, Settings settings) {
        Walk walk = new Walk(definitions);
        walk.shape.add(List.of(
                        settings.mapUnderscoreToCamelCase(),
                        settings.autoMappingBehavior(),
                        settings.callSettersOnNulls(),
                        settings.returnInstanceForEmptyRow(),
                        settings.useColumnLabel())
                .toString());
        statement.resultMaps().forEach(id -> walk.resultMap(id, true));
        if (statement.resultMaps().size() > 1) {
            rowTypes.add(List.class);
        }
        shape = walk.shape.finish();
    }

    /**
     * Returns a digest of how rows are mapped. It is part of the key, so versions of an application that map
     * differently share no entries.
     */
    String shape() {
        return shape;
    }

    /** Returns true once, so that a lasting problem is logged once. */
    boolean isFirstWarning() {
        return !warned.getAndSet(true);
    }

    /** @param exact whether to fail rather than leave out a field that serialization does not write */
    byte[] write(List<@Nullable Object> results, boolean exact) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes) {
            {
                enableReplaceObject(exact);
            }

            @Override
            protected Object replaceObject(Object value) throws IOException {
                if (FieldLossCheck.losesFields(value)) {
                    throw new NotSerializableException(value.getClass().getName());
                }
                return value;
            }

            @Override
            protected void annotateClass(Class<?> type) {
                classes.add(type);
            }
        }) {
            out.writeObject(new ArrayList<>(results));
        }
        return bytes.toByteArray();
    }

    /** @param seen is told each class that the bytes name */
    List<@Nullable Object> read(byte[] bytes, boolean counts, Consumer<Class<?>> seen)
            throws IOException, ClassNotFoundException {
        List<Class<?>> expected = counts ? List.of(Long.class) : rowTypes;
        try (ObjectInputStream in = new Filtered(bytes, seen)) {
            if (!(in.readObject() instanceof List<?> results)
                    || !results.stream().allMatch(row -> isOneOf(expected, row))) {
                throw new InvalidObjectException("It is no list of " + expected);
            }
            return new ArrayList<>(results);
        }
    }

    private static boolean isOneOf(List<Class<?>> types, @Nullable Object result) {
        return result == null || types.stream().anyMatch(type -> type.isInstance(result));
    }

    private final class Filtered extends ObjectInputStream {
        private final Consumer<Class<?>> resolved;

        Filtered(byte[] bytes, Consumer<Class<?>> resolved) throws IOException {
            super(new ByteArrayInputStream(bytes));
            this.resolved = resolved;
            long longest = (long) bytes.length * MAX_ELEMENTS_PER_BYTE;
            ObjectInputFilter limits = seen -> seen.depth() > MAX_DEPTH || seen.arrayLength() > longest
                    ? ObjectInputFilter.Status.REJECTED
                    : ObjectInputFilter.Status.UNDECIDED;
            // The filter of the whole JVM, if there is one, stays in force.
            setObjectInputFilter(ObjectInputFilter.merge(limits, getObjectInputFilter()));
        }

        @Override
        protected Class<?> resolveClass(ObjectStreamClass described) throws IOException, ClassNotFoundException {
            Class<?> type = classes.find(described.getName());
            if (type == null) {
                throw new InvalidClassException(described.getName(), "the statement is not known to return this class");
            }
            resolved.accept(type);
            return type;
        }

        @Override
        protected Class<?> resolveProxyClass(String[] interfaces) throws IOException {
            throw new InvalidClassException("A proxy is never read from a cache");
        }
    }

    /** Visits the result maps that the statement can reach. */
    private final class Walk {
        private final Definitions definitions;
        private final Fingerprint shape = new Fingerprint();
        private final Set<String> seenMaps = new HashSet<>();
        private final Set<Type> seenTypes = new HashSet<>();

        Walk(Definitions definitions) {
            this.definitions = definitions;
        }

        void resultMap(String id, boolean isRow) {
            ResultMapDefinition map = definitions.resultMaps().get(id);
            if (map == null || !seenMaps.add(isRow + id)) {
                return;
            }
            if (isRow) {
                rowTypes.add(Generics.boxed(Generics.raw(map.type())));
            }
            shape.add(map.type().getTypeName() + " " + map.autoMapping());
            classes.declare(map.type(), seenTypes, shape);
            map.mappings().forEach(this::mapping);
            if (map.discriminator() != null) {
                mapping(map.discriminator().column());
                new TreeMap<>(map.discriminator().cases()).forEach((value, chosen) -> {
                    shape.add(value);
                    resultMap(chosen, isRow);
                });
            }
        }

        private void mapping(ResultMapping mapping) {
            shape.add(mapping.property() + " " + mapping.column() + " " + mapping.typeHandler() + " " + mapping.id());
            if (mapping.javaType() != null) {
                classes.declare(mapping.javaType(), seenTypes, shape);
            }
            if (mapping.nested() instanceof ResultMapping.Join join) {
                shape.add(join.columnPrefix());
                resultMap(join.resultMap(), false);
            } else if (mapping.nested() instanceof ResultMapping.LaterResultSet later) {
                resultMap(later.resultMap(), false);
            } else if (mapping.nested() instanceof ResultMapping.Select select) {
                shape.add(select.statement());
                StatementDefinition nested = definitions.statements().get(select.statement());
                if (nested != null) {
                    nested.resultMaps().forEach(id -> resultMap(id, false));
                }
            }
        }
    }
}
