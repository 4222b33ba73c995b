package io.sqlprovider.internal.read.definition;

import io.sqlprovider.entity.CrudSettings;
import io.sqlprovider.entity.GenId;
import io.sqlprovider.entity.GenSql;
import io.sqlprovider.entity.KeySource;
import io.sqlprovider.entity.KeySql;
import io.sqlprovider.entity.code.IdentityDialect;
import io.sqlprovider.entity.code.ORDER;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.base.support.Spelling;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.SequenceGenerator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads {@code @KeySql}, {@code @GeneratedValue} and {@code @SequenceGenerator} on the columns of one entity. */
final class JakartaKeySources {
    private final EntityModel table;
    private final CrudSettings settings;
    private final ExtensionInstances extensions;

    JakartaKeySources(EntityModel table, CrudSettings settings, ExtensionInstances extensions) {
        this.table = table;
        this.settings = settings;
        this.extensions = extensions;
    }

    @Nullable
    KeySource of(ColumnModel column) {
        EntityField field = column.field();
        KeySql keySql = field.annotation(KeySql.class);
        if (keySql != null) {
            return of(column, keySql);
        }
        GeneratedValue generated = field.annotation(GeneratedValue.class);
        if (generated == null) {
            return field.has(SequenceGenerator.class) ? sequence(column, "") : null;
        }
        String generator = generated.generator().strip();
        if (generator.equals("JDBC")) {
            return new KeySource.Identity();
        } else if (generator.equals("UUID") && generated.strategy() != GenerationType.UUID) {
            return uuid(column, false);
        }
        return switch (generated.strategy()) {
            case IDENTITY -> isQuery(generator) ? new KeySource.Query(generator, settings.before()) : identity();
            case SEQUENCE -> sequence(column, generator);
            case UUID -> uuid(column, true);
            case AUTO -> {
                if (!generator.isEmpty() || field.has(SequenceGenerator.class)) {
                    yield sequence(column, generator);
                }
                yield column.getJavaType() == UUID.class ? uuid(column, true) : new KeySource.Identity();
            }
            case TABLE ->
                throw field.refusal("Keys from a table are not supported. Use IDENTITY, SEQUENCE, UUID or @KeySql.");
        };
    }

    private KeySource of(ColumnModel column, KeySql keySql) {
        Origin origin = column.field().origin();
        boolean before = keySql.order() == ORDER.DEFAULT ? settings.before() : keySql.order() == ORDER.BEFORE;
        if (keySql.useGeneratedKeys()) {
            return new KeySource.Identity();
        } else if (keySql.dialect() != IdentityDialect.NULL) {
            return keySql.dialect() == IdentityDialect.DEFAULT ? identity() : new KeySource.Identity();
        } else if (!keySql.sql().isBlank()) {
            return new KeySource.Query(keySql.sql(), before);
        } else if (keySql.genSql() != GenSql.class) {
            return new KeySource.Query(
                    table.quoter()
                            .atStartUp(() ->
                                    extensions.get(keySql.genSql(), origin).genSql(table, column)),
                    before);
        } else if (keySql.genId() != GenId.class) {
            GenId<?> genId = extensions.get(keySql.genId(), origin);
            return new KeySource.Generator(() -> genId.genId(table.getName(), column.getColumn()));
        }
        throw column.field().refusal("@KeySql says nothing. Give it useGeneratedKeys, sql, genSql or genId.");
    }

    private KeySource identity() {
        return isQuery(settings.identity())
                ? new KeySource.Query(settings.identity(), settings.before())
                : new KeySource.Identity();
    }

    /**
     * Whether an identity setting is SQL. A single word, such as {@code MYSQL}, names a database. The key is then taken
     * from the driver, which is safer than a second statement.
     */
    private static boolean isQuery(String text) {
        return text.chars().anyMatch(Character::isWhitespace);
    }

    private static KeySource uuid(ColumnModel column, boolean dashes) {
        if (column.getJavaType() == UUID.class) {
            return new KeySource.Generator(UUID::randomUUID);
        } else if (column.getJavaType() != String.class) {
            throw column.field()
                    .refusal("A UUID key must be a UUID or a String, not "
                            + column.getJavaType().getName() + ".");
        }
        return new KeySource.Generator(() -> dashes
                ? UUID.randomUUID().toString()
                : UUID.randomUUID().toString().replace("-", ""));
    }

    private KeySource sequence(ColumnModel column, String name) {
        List<SequenceGenerator> declared = new ArrayList<>();
        Optional.ofNullable(column.field().annotation(SequenceGenerator.class)).ifPresent(declared::add);
        for (Class<?> type = table.getEntityClass(); type != null; type = type.getSuperclass()) {
            Collections.addAll(declared, type.getAnnotationsByType(SequenceGenerator.class));
        }
        for (SequenceGenerator generator : declared) {
            String sequence = generator.sequenceName().isBlank() ? generator.name() : generator.sequenceName();
            if ((name.isEmpty() || name.equals(generator.name())) && !sequence.isBlank()) {
                String prefix = generator.catalog().isBlank() ? generator.schema() : generator.catalog();
                return new KeySource.Sequence(prefix.isBlank() ? sequence : prefix + "." + sequence);
            }
        }
        if (name.isEmpty() || !declared.isEmpty()) {
            throw column.field()
                    .refusal("No @SequenceGenerator names the sequence of this key. Add one with its sequenceName."
                            + Spelling.hint(
                                    name,
                                    declared.stream()
                                            .map(SequenceGenerator::name)
                                            .toList()));
        }
        return new KeySource.Sequence(name);
    }
}
