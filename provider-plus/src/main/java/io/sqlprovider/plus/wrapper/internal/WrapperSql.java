package io.sqlprovider.plus.wrapper.internal;

import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.entity.EntityTable;
import io.sqlprovider.exception.BindingException;
import io.sqlprovider.internal.base.reflect.MethodReference;
import io.sqlprovider.internal.compile.script.OptionsWriter;
import io.sqlprovider.plus.internal.entity.ColumnMapping;
import io.sqlprovider.plus.internal.entity.EntityMapping;
import io.sqlprovider.template.SqlWriter;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes the wrapper of a call straight to the engine's composer, for the statements of one entity. Nothing is parsed.
 * Each method takes the argument as the mapper got it, which may be null. Thread-safe.
 */
public final class WrapperSql {
    private static final Parts NOTHING = new Parts();

    private final EntityTable table;
    private final EntityMapping mapping;
    private final ColumnNames names;
    private final List<EntityCondition> entityConditions;

    /**
     * Prepares for one statement. It asks for no name, so it needs no connection.
     *
     * @param entities gives the mapping of any class under the statement's configuration
     */
    public WrapperSql(EntityTable table, Function<Class<?>, EntityMapping> entities) {
        this.table = table;
        this.mapping = entities.apply(table.getEntityClass());
        this.names = new ColumnNames(entities);
        EntityMapping.DeletedFlag flag = mapping.deletedFlag();
        this.entityConditions = mapping.columns().stream()
                .filter(column -> flag == null || !column.equals(flag.column()))
                .map(column -> EntityCondition.of(column, table.getColumn(column.property())))
                .toList();
    }

    /** Writes what stands before the statement, and a space, if there is any. */
    public void first(@Nullable Object wrapper, SqlWriter out) {
        Parts parts = partsOf(wrapper);
        if (parts.first != null) {
            parts.first.write(new Composer(parts, out));
            out.append(" ");
        }
    }

    /** Writes the wrapper's select list. Returns false, having written nothing, if it has none. */
    public boolean select(@Nullable Object wrapper, SqlWriter out) {
        Parts parts = partsOf(wrapper);
        if (parts.select != null) {
            parts.select.write(new Composer(parts, out));
        }
        return parts.select != null;
    }

    public boolean hasAssignments(@Nullable Object wrapper) {
        return !partsOf(wrapper).assignments().isEmpty();
    }

    /** Writes the wrapper's assignments, with commas between them and none around them. */
    public void assignments(@Nullable Object wrapper, SqlWriter out) {
        Parts parts = partsOf(wrapper);
        Fragments.writeAll(parts.assignments(), ",", new Composer(parts, out));
    }

    /** Writes all that follows the table in a select of rows. The entity's own order applies unless the wrapper has one. */
    public void restOfSelect(@Nullable Object wrapper, SqlWriter out) {
        Parts parts = partsOf(wrapper);
        Composer composer = new Composer(parts, out);
        where(parts, composer, null);
        boolean ownOrder = !mapping.order().isEmpty() && new SegmentText(parts, names, null).leavesOrderOpen();
        parts.clauses().writeGrouping(composer);
        if (ownOrder) {
            out.append(" ORDER BY ").append(table.getOrderByClause());
        }
        parts.clauses().writeOrder(composer);
        end(parts, composer);
    }

    /** Writes all that follows the table in a count. The order is left out unless there are groups, as most databases refuse it. */
    public void restOfCount(@Nullable Object wrapper, SqlWriter out) {
        Parts parts = partsOf(wrapper);
        Composer composer = new Composer(parts, out);
        where(parts, composer, null);
        if (parts.clauses().writeGrouping(composer)) {
            parts.clauses().writeOrder(composer);
        }
        end(parts, composer);
    }

    /**
     * Writes all that follows the assignments of an update, or the table of a delete. Throws if the wrapper's conditions
     * were switched off.
     *
     * @param also writes one more condition, such as that of the version, which does not count as the wrapper's
     */
    public void restOfWrite(@Nullable Object wrapper, SqlWriter out, @Nullable Consumer<SqlWriter> also) {
        Parts parts = partsOf(wrapper);
        Object entity = parts.entity();
        parts.clauses()
                .guardWrite(
                        entity != null && entityConditions.stream().anyMatch(condition -> condition.appliesTo(entity)));
        Composer composer = new Composer(parts, out);
        where(parts, composer, also);
        parts.clauses().writeGrouping(composer);
        parts.clauses().writeOrder(composer);
        end(parts, composer);
    }

    private void where(Parts parts, Composer composer, @Nullable Consumer<SqlWriter> also) {
        SqlWriter out = composer.out;
        String joint = " WHERE ";
        if (mapping.deletedFlag() != null) {
            out.append(joint).append(table.getLiveCondition());
            joint = " AND ";
        }
        Object entity = parts.entity();
        if (entity != null) {
            for (EntityCondition condition : entityConditions) {
                if (condition.appliesTo(entity)) {
                    condition.write(entity, out.append(joint));
                    joint = " AND ";
                }
            }
        }
        if (parts.clauses().hasConditions()) {
            out.append(joint);
            parts.clauses().writeConditions(composer);
            joint = " AND ";
        }
        if (also != null) {
            also.accept(out.append(joint));
        }
    }

    private static void end(Parts parts, Composer composer) {
        parts.clauses().writeLast(composer);
        if (parts.comment != null) {
            composer.sql(" ");
            parts.comment.write(composer);
        }
    }

    private static Parts partsOf(@Nullable Object wrapper) {
        if (wrapper instanceof PartsHolder holder) {
            return holder.parts;
        }
        if (wrapper != null) {
            throw new BindingException(
                    "It takes a wrapper, and was given a " + wrapper.getClass().getName() + ".");
        }
        return NOTHING;
    }

    private final class Composer implements FragmentWriter {
        private final Parts parts;
        private final SqlWriter out;

        Composer(Parts parts, SqlWriter out) {
            this.parts = parts;
            this.out = out;
        }

        @Override
        public void sql(String text) {
            out.append(text);
        }

        @Override
        public void column(MethodReference getter) {
            EntityColumn own = getter.owner() == mapping.type() ? table.findColumn(getter.property()) : null;
            out.append(own != null ? own.getColumn() : quoted(getter));
        }

        @Override
        public void selectItem(MethodReference getter) {
            out.append(find(getter).selectItem(quoted(getter)));
        }

        private String quoted(MethodReference getter) {
            ColumnMapping column = find(getter);
            return isOwn(getter) ? table.getColumn(column.property()).getColumn() : column.name();
        }

        private ColumnMapping find(MethodReference getter) {
            return isOwn(getter) ? mapping.column(getter.property()) : names.column(parts, getter);
        }

        private boolean isOwn(MethodReference getter) {
            return getter.owner().isAssignableFrom(mapping.type());
        }

        @Override
        public EntityMapping entity(@Nullable Class<?> type) {
            return type == null ? mapping : names.entity(type);
        }

        @Override
        public void value(Value value) {
            if (value.options == null) {
                out.bind(parts.current(value));
            } else {
                ((OptionsWriter) out).bindWith(value.options, parts.current(value));
            }
        }
    }
}
