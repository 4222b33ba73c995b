package io.sqlprovider.compat.tk;

import io.sqlprovider.crud.Example;
import io.sqlprovider.entity.IDynamicTableName;
import io.sqlprovider.internal.read.xml.AttributeLists;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The functions that tk.mybatis offers to the expressions in a script. */
public final class OGNL {
    private OGNL() {}

    /** Throws if the parameter is an example of another entity. */
    public static boolean checkExampleEntityClass(@Nullable Object parameter, String entityFullName) {
        if (parameter instanceof Example example
                && !example.getEntityClass().getName().equals(entityFullName)) {
            throw new MapperException("It takes an example of " + entityFullName + ", and was given one of "
                    + example.getEntityClass().getName() + ".");
        }
        return true;
    }

    /** Throws unless one of the properties, which commas separate, has a value. */
    public static boolean notAllNullParameterCheck(@Nullable Object parameter, String fields) {
        if (parameter != null
                && AttributeLists.names(fields).stream()
                        .anyMatch(field -> MetaObjectUtil.forObject(parameter).getValue(field) != null)) {
            return true;
        }
        throw noCondition();
    }

    /** Throws with this message for null or an empty collection. */
    public static boolean notEmptyCollectionCheck(@Nullable Object parameter, String error) {
        if (parameter == null || (parameter instanceof Collection<?> collection && collection.isEmpty())) {
            throw new IllegalArgumentException(error);
        }
        return true;
    }

    /** Throws unless an example has a group of conditions, or came from {@link Example#allRows}. */
    public static boolean exampleHasAtLeastOneCriteriaCheck(@Nullable Object parameter) {
        if (parameter instanceof Example example && example.isAllRows()) {
            return true;
        }
        if (parameter != null
                && MetaObjectUtil.forObject(parameter).getValue("oredCriteria") instanceof Collection<?> groups
                && groups.stream()
                        .anyMatch(group ->
                                MetaObjectUtil.forObject(group).getValue("valid") instanceof Boolean valid && valid)) {
            return true;
        }
        throw noCondition();
    }

    private static MapperException noCondition() {
        return new MapperException("Nothing was written: with no condition, this would reach every row.");
    }

    /** Returns whether the parameter is an example that chooses its columns. */
    public static boolean hasSelectColumns(@Nullable Object parameter) {
        return parameter instanceof Example example && example.getSelectColumns() != null;
    }

    /** Returns the opposite of {@link #hasSelectColumns}. */
    public static boolean hasNoSelectColumns(@Nullable Object parameter) {
        return !hasSelectColumns(parameter);
    }

    /** Returns whether the parameter is an example that names a column to count. */
    public static boolean hasCountColumn(@Nullable Object parameter) {
        return parameter instanceof Example example && example.getCountColumn() != null;
    }

    /** Returns whether the parameter is an example that locks its rows. */
    public static boolean hasForUpdate(@Nullable Object parameter) {
        return parameter instanceof Example example && example.isForUpdate();
    }

    /** Returns whether the parameter can ask for a table. */
    public static boolean isDynamicParameter(@Nullable Object parameter) {
        return parameter instanceof IDynamicTableName;
    }

    /** Returns the opposite of {@link #isDynamicParameter}. */
    public static boolean isNotDynamicParameter(@Nullable Object parameter) {
        return !isDynamicParameter(parameter);
    }

    /** Returns how a group or a criterion joins those before it. In MyBatis Generator's examples, groups are alternatives. */
    public static String andOr(Object parameter) {
        if (parameter instanceof Example.Criteria group) {
            return group.getAndOr();
        } else if (parameter instanceof Example.Criterion criterion) {
            return criterion.getAndOr();
        }
        return parameter.getClass().getName().endsWith("Criteria") ? "or" : "and";
    }

    /** Returns the condition of an example's live rows, with {@code and} after it if the example has conditions; or "". */
    public static String andNotLogicDelete(@Nullable Object parameter) {
        if (!(parameter instanceof Example example) || !SqlHelper.hasLogicDeleteColumn(example.getEntityClass())) {
            return "";
        }
        boolean more = example.getOredCriteria().stream().anyMatch(Example.Criteria::isValid);
        return SqlHelper.liveCondition(example.getEntityClass()) + (more ? " and " : "");
    }
}
