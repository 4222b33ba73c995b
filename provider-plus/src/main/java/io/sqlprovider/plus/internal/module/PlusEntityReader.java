package io.sqlprovider.plus.internal.module;

import io.sqlprovider.entity.KeySource;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.read.definition.ColumnModel;
import io.sqlprovider.internal.read.definition.EntityDescription;
import io.sqlprovider.internal.read.definition.EntityModel;
import io.sqlprovider.internal.read.definition.EntityReader;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.plus.annotation.FieldStrategy;
import io.sqlprovider.plus.annotation.IdType;
import io.sqlprovider.plus.internal.entity.ColumnMapping;
import io.sqlprovider.plus.internal.entity.EntityDetails;
import io.sqlprovider.plus.internal.entity.EntityMapping;
import io.sqlprovider.plus.mapper.BaseMapper;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Describes the entities of {@link BaseMapper}s to the engine. Their templates get the whole {@link EntityMapping}. */
final class PlusEntityReader implements EntityReader {
    private final PlusModule module;

    /** One instance, so that descriptions of an unchanged entity are equal. */
    private final Function<Class<?>, EntityMapping> entities;

    PlusEntityReader(PlusModule module) {
        this.module = module;
        this.entities = module::entity;
    }

    @Override
    public boolean appliesTo(Class<?> mapper, Class<?> entity) {
        return BaseMapper.class.isAssignableFrom(mapper);
    }

    @Override
    public EntityDescription describe(Class<?> entity, Settings settings) {
        EntityMapping mapping = module.readMapped(entity);
        EntityMapping.DeletedFlag flag = mapping.deletedFlag();
        List<EntityDescription.DeletedFlag> flags = flag == null
                ? List.of()
                : List.of(new EntityDescription.DeletedFlag(
                        flag.column().field(),
                        literal(flag.column(), flag.liveValue()),
                        literal(flag.column(), flag.deletedValue())));
        List<EntityDescription.Sort> order = mapping.order().stream()
                .map(sort -> new EntityDescription.Sort(sort.column().field(), sort.ascending() ? "ASC" : "DESC"))
                .toList();
        // The version is left out, since only an interceptor makes it a lock.
        return new EntityDescription(
                settings.variables().substitute(mapping.table()),
                mapping.columns().stream().map(PlusEntityReader::describe).toList(),
                List.of(),
                flags,
                order,
                new EntityDetails(mapping, entities, settings.typeHandlers()));
    }

    /** No name counts as given by an annotation, or the engine would also use it in the mapper's own selects. */
    private static EntityDescription.Column describe(ColumnMapping column) {
        return new EntityDescription.Column(
                column.field(),
                column.name(),
                false,
                column.isKey(),
                column.insertStrategy() != FieldStrategy.NEVER,
                column.updateStrategy() != FieldStrategy.NEVER,
                column.jdbcType(),
                column.handler());
    }

    /** The engine puts the value of a character in quotes, where applications of MyBatis-Plus write them. */
    private static @Nullable String literal(ColumnMapping column, String value) {
        if (value.equalsIgnoreCase("null")) {
            return null;
        }
        return Generics.boxed(column.javaType()) == Character.class ? value.replaceAll("^'(.)'$", "$1") : value;
    }

    /** Keys are assigned in {@link EntityFiller}, so that the application's own inserts get them too. */
    @Override
    public @Nullable KeySource keySource(EntityModel table, ColumnModel column, Settings settings) {
        return null;
    }

    /** Applications name it in {@code @ResultMap}. */
    @Override
    public String resultMapName(Class<?> entity) {
        return "mybatis-plus_" + entity.getSimpleName();
    }

    @Override
    public void logWarnings(EntityModel table, Settings settings) {
        EntityMapping mapping = module.entity(table.getEntityClass());
        ColumnMapping key = mapping.key();
        if (key != null
                && key.javaType() == Integer.class
                && mapping.idType() == IdType.ASSIGN_ID
                && mapping.keyQuery() == null
                && module.globalConfig().getIdentifierGenerator() == null) {
            LoggerFactory.getLogger(PlusEntityReader.class)
                    .warn(
                            "{}: A snowflake key does not fit an Integer, so new keys are cut off and may repeat. Make it a Long, or choose another IdType.",
                            key.field().origin());
        }
    }
}
