package io.sqlprovider.plus.internal.template;

import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.read.definition.BuiltInVersions;
import io.sqlprovider.plus.internal.entity.ColumnMapping;
import io.sqlprovider.plus.internal.entity.EntityMapping;
import io.sqlprovider.plus.internal.module.PlusModule;
import io.sqlprovider.plus.toolkit.Constants;
import io.sqlprovider.plus.wrapper.AbstractWrapper;
import io.sqlprovider.plus.wrapper.UpdateWrapper;
import io.sqlprovider.plus.wrapper.internal.Clauses;
import io.sqlprovider.plus.wrapper.internal.Parts;
import io.sqlprovider.sql.SqlCommandType;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Moves an entity's version on before an update, and leaves the old one among the arguments for the SQL to compare. */
public final class OptimisticLock {

    private OptimisticLock() {}

    /**
     * Acts on an update whose argument {@code et} is an entity with a version that is not null.
     */
    @SuppressWarnings("unchecked") // a map with the key "et" holds named arguments
    public static void beforeUpdate(StatementPlan statement, @Nullable Object parameter) {
        Object entity = EntitySql.argument(parameter, Constants.ENTITY);
        if (statement.getSqlCommandType() != SqlCommandType.UPDATE
                || entity == null
                || !(parameter instanceof Map<?, ?> arguments)) {
            return;
        }
        PlusModule module = PlusModule.find(statement.settings().registered());
        EntityMapping mapping = module == null ? null : module.mappedEntity(entity.getClass());
        ColumnMapping version = mapping == null ? null : mapping.version();
        Object current = version == null ? null : version.get(entity);
        if (version == null || current == null) {
            return;
        }
        Map<String, Object> named = (Map<String, Object>) arguments;
        named.put(EntityMapping.ORIGINAL_VERSION, current);
        if (!statement.isFromTemplate() && statement.getId().endsWith(".update")) {
            // The application has replaced BaseMapper's update, and its SQL finds the condition in the wrapper.
            AbstractWrapper<?, ?, ?> wrapper =
                    EntitySql.argument(named, Constants.WRAPPER) instanceof AbstractWrapper<?, ?, ?> given
                            ? given.clone()
                            : new UpdateWrapper<>();
            Clauses conditions = Parts.of(wrapper).clauses();
            conditions.guardWrite(false);
            conditions.closeAlternatives();
            wrapper.apply(version.name() + " = {0}", current);
            named.put(Constants.WRAPPER, wrapper);
        }
        if (BuiltInVersions.supports(version.javaType())) {
            version.set(entity, BuiltInVersions.next(version.javaType(), current));
        }
    }
}
