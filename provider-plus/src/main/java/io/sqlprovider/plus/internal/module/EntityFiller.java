package io.sqlprovider.plus.internal.module;

import io.sqlprovider.compat.internal.mapping.StatementViews;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.compat.reflection.MetaObject;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.base.reflect.ExactNumbers;
import io.sqlprovider.internal.base.reflect.FastInstanceOf;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.compile.plan.ParameterFiller;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.plus.annotation.IdType;
import io.sqlprovider.plus.fill.MetaObjectHandler;
import io.sqlprovider.plus.internal.entity.ColumnMapping;
import io.sqlprovider.plus.internal.entity.EntityMapping;
import io.sqlprovider.plus.key.IdentifierGenerator;
import io.sqlprovider.plus.mapper.BaseMapper;
import io.sqlprovider.plus.toolkit.Constants;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.sql.SqlCommandType;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Assigns keys to the entities of an insert, and has the application's handler fill those of an insert or an update. */
final class EntityFiller implements ParameterFiller {
    private final FastInstanceOf isMap = new FastInstanceOf(Map.class);
    private final PlusModule module;
    private final Configuration configuration;

    // Looked up when a handler is first asked. A race only looks it up twice.
    private @Nullable StatementViews views;

    EntityFiller(PlusModule module, Configuration configuration) {
        this.module = module;
        this.configuration = configuration;
    }

    @Override
    public void fill(StatementPlan statement, @Nullable Object parameter) {
        SqlCommandType command = statement.getSqlCommandType();
        boolean fills = command == SqlCommandType.INSERT
                || (command == SqlCommandType.UPDATE && module.globalConfig().getMetaObjectHandler() != null);
        // Another family's templates, such as CrudMapper's, have rules of their own for an entity that they share.
        if (!fills || parameter == null || isOfOtherTemplates(statement)) {
            return;
        }
        if (isMap.passes(parameter)) {
            Map<?, ?> arguments = (Map<?, ?>) parameter;
            // Each argument is in the map under several names.
            Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(arguments.size()));
            for (Object argument : arguments.values()) {
                if (argument != null && seen.add(argument)) {
                    fillArgument(statement, argument);
                }
            }
        } else {
            fillEntity(statement, parameter);
        }
    }

    private static boolean isOfOtherTemplates(StatementPlan statement) {
        MethodSignature method = statement.definition().method();
        return statement.isFromTemplate() && method != null && !BaseMapper.class.isAssignableFrom(method.mapper());
    }

    private void fillArgument(StatementPlan statement, Object argument) {
        if (argument instanceof Collection<?> elements) {
            elements.forEach(element -> fillEntity(statement, element));
        } else if (argument instanceof Object[] elements) {
            fillArgument(statement, Arrays.asList(elements));
        } else {
            fillEntity(statement, argument);
        }
    }

    private void fillEntity(StatementPlan statement, @Nullable Object candidate) {
        if (candidate == null) {
            return;
        }
        EntityMapping mapping = module.mappedEntity(candidate.getClass());
        if (mapping == null) {
            if (candidate instanceof Map<?, ?> map
                    && map.containsKey(Constants.ENTITY)
                    && !(map.get(Constants.ENTITY) instanceof Map<?, ?>)) {
                fillEntity(statement, map.get(Constants.ENTITY));
            }
            return;
        }
        MetaObjectHandler handler = module.globalConfig().getMetaObjectHandler();
        if (statement.getSqlCommandType() == SqlCommandType.INSERT) {
            assignKey(mapping, candidate);
            if (handler != null
                    && mapping.isFilledOnInsert()
                    && handler.openInsertFill()
                    && handler.openInsertFill(view(statement))) {
                handler.insertFill(MetaObject.forObject(configuration, candidate));
            }
        } else if (handler != null
                && mapping.isFilledOnUpdate()
                && handler.openUpdateFill()
                && handler.openUpdateFill(view(statement))) {
            handler.updateFill(MetaObject.forObject(configuration, candidate));
        }
    }

    /** Returns the statement in the form that plugins know. */
    private MappedStatement view(StatementPlan statement) {
        StatementViews known = views;
        if (known == null) {
            known = StatementViews.of(configuration);
            views = known;
        }
        return known.of(statement).shared();
    }

    private void assignKey(EntityMapping mapping, Object entity) {
        ColumnMapping key = mapping.key();
        IdType type = mapping.idType();
        if (key == null || (type != IdType.ASSIGN_ID && type != IdType.ASSIGN_UUID)) {
            return;
        }
        IdentifierGenerator generator = module.identifierGenerator();
        if (generator.assignId(key.get(entity))) {
            key.set(entity, fit(type == IdType.ASSIGN_ID ? generator.nextId(entity) : generator.nextUUID(entity), key));
        }
    }

    private static Object fit(Object generated, ColumnMapping key) {
        Class<?> type = Generics.boxed(key.javaType());
        if (type.isInstance(generated)) {
            return generated;
        }
        if (type == String.class) {
            return generated.toString();
        }
        if (generated instanceof Number number && Number.class.isAssignableFrom(type)) {
            // Applications run with keys that are cut off, so they get a warning at start-up and no refusal here.
            return type == Integer.class
                    ? Integer.valueOf(number.intValue())
                    : Objects.requireNonNull(ExactNumbers.fit(number, type));
        }
        throw new ExecutorException(
                key.field().origin() + ": A generated " + generated.getClass().getSimpleName()
                        + " does not fit a key of " + type.getName() + ". Change the key's type or its IdType.");
    }
}
