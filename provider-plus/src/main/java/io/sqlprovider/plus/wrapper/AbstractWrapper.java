package io.sqlprovider.plus.wrapper;

import io.sqlprovider.plus.wrapper.internal.FilteredColumns;
import io.sqlprovider.plus.wrapper.internal.Fragment;
import io.sqlprovider.plus.wrapper.internal.Fragments;
import io.sqlprovider.plus.wrapper.internal.OwnSql;
import io.sqlprovider.plus.wrapper.internal.Parts;
import io.sqlprovider.plus.wrapper.internal.SegmentText;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The superclass of the query and update wrappers, for code that takes either.
 *
 * @param <T> the entity
 * @param <R> what names a column: its SQL, or a reference to a getter
 * @param <Children> the wrapper's own type, which each method returns
 */
public abstract class AbstractWrapper<T, R, Children extends AbstractWrapper<T, R, Children>>
        extends ConditionWrapper<T, R, Children, Children> {
    private static final long serialVersionUID = 1L;

    /** This wrapper, for a subclass's methods to return. */
    protected Children typedThis = self();

    /** Creates an empty wrapper. */
    protected AbstractWrapper() {
        this(new Parts());
    }

    AbstractWrapper(Parts parts) {
        super(parts);
    }

    /** Returns a new, empty wrapper of this kind, which collects the conditions of a group. */
    protected abstract Children instance();

    /** Returns the SQL of a column. A subclass may override this to translate names. */
    protected String columnToString(R column) {
        return String.valueOf(column);
    }

    Fragment column(R column) {
        String sql = columnToString(column);
        Parts.of(this).checkColumn(sql);
        return OwnSql.of(sql);
    }

    /** Returns a column as an item of the select list. */
    Fragment selected(R column) {
        return OwnSql.of(String.valueOf(column));
    }

    @Override
    final AbstractWrapper<T, R, Children> plain() {
        return this;
    }

    final Children selectColumns(boolean condition, @Nullable List<R> columns) {
        if (condition && columns != null && !columns.isEmpty()) {
            Parts.of(this)
                    .setSelect(Fragments.commaList(
                            columns.stream().map(this::selected).toList()));
        }
        return typedThis;
    }

    final Children selectFiltered(@Nullable Class<T> entityClass, Predicate<TableFieldInfo> filter) {
        Parts.of(this)
                .setSelect(new FilteredColumns(
                        entityClass, (entity, column) -> filter.test(new TableFieldInfo(entity, column))));
        return setEntityClass(entityClass);
    }

    final Children assign(boolean condition, Supplier<@Nullable Fragment> assignment) {
        Fragment made = condition ? assignment.get() : null;
        if (made != null) {
            Parts.of(this).assign(made);
        }
        return typedThis;
    }

    /** Returns the name that the wrapper has among a statement's parameters, which is {@code ew} by default. */
    public String getParamAlias() {
        return Parts.of(this).alias();
    }

    /** Sets the name that the wrapper has among a statement's parameters, for a statement that takes two wrappers. */
    public Children setParamAlias(String alias) {
        Parts.of(this).setAlias(alias);
        return typedThis;
    }

    /** Returns whether the entity's own order applies: the wrapper has neither {@code ORDER BY} nor {@code LIMIT}. */
    public boolean isUseAnnotationOrderBy() {
        return SegmentText.of(this).leavesOrderOpen();
    }

    /** Returns a copy that can be added to separately. It has its own lists of values, and its own entity if that is serializable. */
    @Override
    public Children clone() {
        AbstractWrapper<T, R, Children> copy = Parts.copyOf(this);
        copy.typedThis = copy.self();
        return copy.typedThis;
    }
}
