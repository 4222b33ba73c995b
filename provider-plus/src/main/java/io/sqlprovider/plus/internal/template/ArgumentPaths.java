package io.sqlprovider.plus.internal.template;

import io.sqlprovider.compat.internal.mapping.ComposerWithPaths;
import io.sqlprovider.plus.internal.entity.ColumnMapping;
import io.sqlprovider.plus.internal.entity.EntityMapping;
import io.sqlprovider.plus.toolkit.Constants;
import io.sqlprovider.plus.wrapper.internal.Parts;
import io.sqlprovider.plus.wrapper.internal.PartsHolder;
import io.sqlprovider.template.SqlComposer;
import io.sqlprovider.template.SqlWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives a statement's values the paths that they have on MyBatis-Plus. Plugins that encrypt or audit choose values by these. */
record ArgumentPaths(EntityMapping mapping, SqlComposer composer) implements ComposerWithPaths {
    @Override
    public void compose(@Nullable Object parameter, SqlWriter out) {
        composer.compose(parameter, out);
    }

    @Override
    public List<ValuePath> paths(@Nullable Object parameter) {
        List<ValuePath> paths = new ArrayList<>();
        addProperties(Constants.ENTITY, EntitySql.argument(parameter, Constants.ENTITY), paths);
        if (EntitySql.argument(parameter, Constants.WRAPPER) instanceof PartsHolder wrapper) {
            Parts parts = Parts.of(wrapper);
            addProperties(Constants.WRAPPER + ".entity", parts.entity(), paths);
            boolean isUpdate = parameter instanceof Map<?, ?> named && named.containsKey(Constants.ENTITY);
            parts.forEachValue(
                    isUpdate,
                    (name, value) -> paths.add(
                            new ValuePath("", Constants.WRAPPER + Constants.WRAPPER_PARAM_MIDDLE + name, value)));
        }
        ColumnMapping version = mapping.version();
        Object expected = EntitySql.argument(parameter, EntityMapping.ORIGINAL_VERSION);
        if (version != null && expected != null) {
            paths.add(new ValuePath(version.property(), EntityMapping.ORIGINAL_VERSION, expected));
        }
        return paths;
    }

    private void addProperties(String path, @Nullable Object entity, List<ValuePath> paths) {
        if (entity != null && mapping.type().isInstance(entity)) {
            for (ColumnMapping column : mapping.columns()) {
                paths.add(new ValuePath(column.property(), path + "." + column.property(), column.get(entity)));
            }
        }
    }
}
