package io.sqlprovider.compat.tk;

import io.sqlprovider.compat.internal.tk.TemplateContext;
import io.sqlprovider.compat.mapping.Jdbc3KeyGenerator;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.compat.mapping.NoKeyGenerator;
import io.sqlprovider.compat.reflection.MetaObject;
import io.sqlprovider.entity.code.ORDER;
import io.sqlprovider.template.TemplateStatement;
import java.util.Objects;
import java.util.Set;

/** Gives a template's insert its key. */
public final class SelectKeyHelper {
    private SelectKeyHelper() {}

    /**
     * Writes a column's key back to the entity, unless the caller has set one. The column's own generator and order come
     * before the arguments. Where the query only asks for the last generated key, the driver is asked in its place.
     */
    public static void newSelectKeyMappedStatement(
            MappedStatement ms, EntityColumn column, Class<?> entityClass, Boolean executeBefore, String identity) {
        String query = Objects.requireNonNullElse(column.getGenerator(), identity);
        boolean before = column.getOrder() == ORDER.DEFAULT ? executeBefore : column.getOrder() == ORDER.BEFORE;
        MetaObject statementFields = MetaObjectUtil.forObject(ms);
        if (IdentityQueries.driverCanAnswer(query)) {
            statementFields.setValue("keyGenerator", Jdbc3KeyGenerator.INSTANCE);
            EntityHelper.setKeyProperties(Set.of(column), ms);
            return;
        }
        statementFields.setValue("keyGenerator", NoKeyGenerator.INSTANCE);
        TemplateStatement statement = TemplateContext.statement("SelectKeyHelper");
        io.sqlprovider.entity.EntityColumn key = statement.table().getColumn(column.getProperty());
        statement.keyQuery(key, query, before);
        statement.procedure(call -> {
            Object parameter = call.parameter();
            boolean hasKey = parameter != null
                    && entityClass.isInstance(parameter)
                    && !key.getJavaType().isPrimitive()
                    && key.get(parameter) != null;
            return call.submit(parameter, !hasKey);
        });
    }
}
