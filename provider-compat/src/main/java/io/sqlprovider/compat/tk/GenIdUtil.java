package io.sqlprovider.compat.tk;

import io.sqlprovider.compat.internal.tk.TemplateContext;
import io.sqlprovider.entity.GenId;
import io.sqlprovider.entity.KeySource;
import io.sqlprovider.entity.KeySql;
import io.sqlprovider.internal.read.definition.ColumnModel;

/** Gives an entity the key of its {@link GenId}, from a template's {@code <bind>}. */
public final class GenIdUtil {
    private GenIdUtil() {}

    /** Sets the property unless it has a value. The generator is the one that the entity names, which all statements share. */
    public static void genId(Object target, String property, Class<?> genClass, String table, String column) {
        io.sqlprovider.entity.EntityColumn key =
                TemplateContext.statement("GenIdUtil").table().getColumn(property);
        KeySql declared = ((ColumnModel) key).field().annotation(KeySql.class);
        if (declared == null
                || declared.genId() != genClass
                || !(key.getKeySource() instanceof KeySource.Generator generator)) {
            throw new MapperException("'" + property + "' does not name " + genClass.getName() + " in @KeySql(genId).");
        }
        if (key.get(target) == null) {
            key.with(target, generator.keys().get());
        }
    }
}
