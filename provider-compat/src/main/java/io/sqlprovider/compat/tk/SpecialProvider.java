package io.sqlprovider.compat.tk;

import io.sqlprovider.compat.mapping.MappedStatement;
import java.util.stream.Collectors;

/** The templates of tk.mybatis's {@code MySqlMapper}, which applications name on methods with {@code @Options} of their own. */
public class SpecialProvider extends MapperTemplate {
    /** Creates the template. */
    public SpecialProvider(Class<?> mapperClass, MapperHelper mapperHelper) {
        super(mapperClass, mapperHelper);
    }

    /** Inserts the entities of a list in one statement, without their keys. */
    public String insertList(MappedStatement ms) {
        Class<?> entityClass = getEntityClass(ms);
        String row = EntityHelper.getColumns(entityClass).stream()
                .filter(column -> column.isInsertable() && !column.isId())
                .map(column -> column.getColumnHolder("record"))
                .collect(Collectors.joining(",", "(", ")"));
        EntityHelper.setKeyProperties(EntityHelper.getPKColumns(entityClass), ms);
        return "<bind name=\"hasRows\" value=\"@" + OGNL.class.getName()
                + "@notEmptyCollectionCheck(list, 'The list to insert is empty.')\"/>"
                + SqlHelper.insertIntoTable(entityClass, tableName(entityClass), "list[0]")
                + SqlHelper.insertColumns(entityClass, true, false, false)
                + " VALUES <foreach collection=\"list\" item=\"record\" separator=\",\">" + row + "</foreach>";
    }

    /** Inserts an entity without its key. */
    public String insertUseGeneratedKeys(MappedStatement ms) {
        Class<?> entityClass = getEntityClass(ms);
        EntityHelper.setKeyProperties(EntityHelper.getPKColumns(entityClass), ms);
        return SqlHelper.insertIntoTable(entityClass, tableName(entityClass))
                + SqlHelper.insertColumns(entityClass, true, false, false)
                + SqlHelper.insertValuesColumns(entityClass, true, false, false);
    }
}
