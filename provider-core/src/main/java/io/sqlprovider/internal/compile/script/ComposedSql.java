package io.sqlprovider.internal.compile.script;

import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.exception.BindingException;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.read.definition.ColumnModel;
import io.sqlprovider.internal.read.definition.EntityModel;
import io.sqlprovider.internal.read.definition.ParameterDefinition;
import io.sqlprovider.sql.ParameterMode;
import io.sqlprovider.template.SqlComposer;
import io.sqlprovider.template.SqlWriter;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * SQL that a template's composer writes on each call. Nothing is parsed, and each column's placeholder is made only
 * once.
 */
final class ComposedSql implements CompiledSql {

    private final SqlComposer composer;
    private final ColumnBinding[] columns;
    private final Placeholder untyped;
    private final Function<String, Placeholder> withOptions;
    private final RecentTexts texts = new RecentTexts();

    ComposedSql(
            SqlComposer composer,
            ColumnBinding[] columns,
            Placeholder untyped,
            Function<String, Placeholder> withOptions) {
        this.composer = composer;
        this.columns = columns;
        this.untyped = untyped;
        this.withOptions = withOptions;
    }

    static ColumnBinding[] bindingsOf(EntityModel table, PlaceholderHandlers handlers) {
        return table.models().stream()
                .map(column -> {
                    ParameterDefinition definition = new ParameterDefinition(
                            column.getProperty(),
                            ParameterMode.IN,
                            null,
                            column.jdbcType(),
                            null,
                            null,
                            column.handler(),
                            null);
                    return new ColumnBinding(
                            column,
                            Generics.boxed(column.getJavaType()),
                            new HandlerPlaceholder(definition, handlers.declared(column.getter()), true, handlers));
                })
                .toArray(ColumnBinding[]::new);
    }

    @Override
    public RenderedSql render(@Nullable Object parameter) {
        return render(parameter, null);
    }

    @Override
    public RenderedSql render(@Nullable Object parameter, @Nullable Runnable beforeValues) {
        Writer out = new Writer(texts.latest(), beforeValues != null);
        composer.compose(parameter, out);
        if (beforeValues != null) {
            beforeValues.run();
            out.readProperties();
        }
        return out.finish();
    }

    /** Stands for a value until it is read. */
    private record UnreadProperty(EntityColumn column, Object entity) {}

    /** How the values of one column are bound. */
    record ColumnBinding(ColumnModel column, Class<?> type, Placeholder placeholder) {}

    /**
     * Collects the SQL of one call. Most calls repeat the previous text, so the pieces are only compared with that
     * text's until one differs.
     */
    private final class Writer implements OptionsWriter {
        private final boolean defersProperties;
        private RecentTexts.@Nullable Entry expected;
        private Object[] pieces;
        private int pieceCount;
        private @Nullable Object[] values;
        private int count;

        /** Most statements have one entity. A column's binding then stands for its unread property, which saves an object. */
        private @Nullable Object firstEntity;

        Writer(RecentTexts.Entry expected, boolean defersProperties) {
            this.defersProperties = defersProperties;
            this.expected = expected;
            this.pieces = expected.pieces;
            this.values = new Object[expected.placeholders.length];
        }

        @Override
        public SqlWriter append(String sql) {
            return isExpected(sql) ? this : collect(String.valueOf(sql));
        }

        @Override
        public SqlWriter bind(EntityColumn column, @Nullable Object value) {
            ColumnBinding binding = bindingOf(column);
            return add(value == null || binding.type().isInstance(value) ? binding.placeholder() : untyped, value);
        }

        @Override
        @SuppressWarnings("ReferenceEquality") // an equal entity is another one
        public SqlWriter bindProperty(EntityColumn column, Object entity) {
            ColumnBinding binding = bindingOf(column);
            if (!defersProperties) {
                return add(binding.placeholder(), column.get(entity));
            }
            if (firstEntity == null) {
                firstEntity = entity;
            }
            return add(binding.placeholder(), entity == firstEntity ? binding : new UnreadProperty(column, entity));
        }

        void readProperties() {
            for (int i = 0; i < count; i++) {
                if (values[i] instanceof ColumnBinding binding && firstEntity != null) {
                    values[i] = binding.column().get(firstEntity);
                } else if (values[i] instanceof UnreadProperty property) {
                    values[i] = property.column().get(property.entity());
                }
            }
        }

        private ColumnBinding bindingOf(EntityColumn column) {
            int index = ((ColumnModel) column).index();
            if (index >= columns.length || !column.equals(columns[index].column())) {
                throw new BindingException(
                        column + " is not a column of this statement's table. Bind the value without a column.");
            }
            return columns[index];
        }

        @Override
        public SqlWriter bind(@Nullable Object value) {
            return add(untyped, value);
        }

        @Override
        public SqlWriter bindWith(String options, @Nullable Object value) {
            return add(withOptions.apply(options), value);
        }

        private SqlWriter add(Placeholder placeholder, @Nullable Object value) {
            if (count == values.length) {
                values = Arrays.copyOf(values, count * 2 + 8);
            }
            values[count++] = value;
            return isExpected(placeholder) ? this : collect(placeholder);
        }

        @SuppressWarnings("ReferenceEquality") // an equal piece is found too, only later
        private boolean isExpected(Object piece) {
            if (expected == null || pieceCount == pieces.length || pieces[pieceCount] != piece) {
                return false;
            }
            pieceCount++;
            return true;
        }

        private SqlWriter collect(Object piece) {
            if (expected != null || pieceCount == pieces.length) {
                pieces = Arrays.copyOf(pieces, Math.max(pieces.length, pieceCount * 2) + 16);
                expected = null;
            }
            pieces[pieceCount++] = piece;
            return this;
        }

        RenderedSql finish() {
            RecentTexts.Entry written =
                    expected != null && pieceCount == pieces.length ? expected : texts.join(pieces, pieceCount);
            return new RenderedSql(
                    written.text, written.placeholders, count == values.length ? values : Arrays.copyOf(values, count));
        }
    }
}
