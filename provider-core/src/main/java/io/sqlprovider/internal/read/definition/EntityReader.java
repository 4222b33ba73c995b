package io.sqlprovider.internal.read.definition;

import io.sqlprovider.entity.KeySource;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.registry.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Says what the table, the columns and the key of a class are. There is one reader for each family of annotations.
 * Quoting, result maps, versions, logical delete and the templates work alike on what any reader describes.
 *
 * <p>A module adds its reader with {@code Registrations.addExtension(EntityReader.class, reader)}. The first added
 * reader that applies to a mapper reads its entity, and {@link JakartaEntityReader} reads the rest. Implementations are
 * thread-safe, and throw {@link BuilderException} for a class that cannot be an entity.
 */
public interface EntityReader {
    /**
     * Whether this reader reads the entity of a mapper. The mapper is given too, since an entity may have no annotation
     * at all, and one class may be the entity of mappers of different families.
     */
    boolean appliesTo(Class<?> mapper, Class<?> entity);

    /**
     * Describes an entity. This is called whenever the mappers are read, and the entity's templates run again if the
     * answer differs from the last one.
     */
    EntityDescription describe(Class<?> entity, Settings settings);

    /**
     * Returns where a column's value comes from when the caller sets none, or null. This is asked after {@link
     * #describe}, because a key's query or generator may need the names as they are quoted for a database.
     */
    @Nullable
    KeySource keySource(EntityModel table, ColumnModel column, Settings settings);

    /** Returns the name, within each mapper, of the result map that reads an entity by its columns. */
    default String resultMapName(Class<?> entity) {
        return "EntityResultMap";
    }

    /** Logs what is likely to surprise the author of an entity. This is called once, when the settings are final. */
    default void logWarnings(EntityModel table, Settings settings) {}
}
