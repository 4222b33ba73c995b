package io.sqlprovider.peers.tktemplates.app;

import org.apache.ibatis.mapping.MappedStatement;
import tk.mybatis.mapper.mapperhelper.EntityHelper;
import tk.mybatis.mapper.mapperhelper.MapperHelper;
import tk.mybatis.mapper.mapperhelper.MapperTemplate;
import tk.mybatis.mapper.mapperhelper.SqlHelper;

public class OwnExampleProvider extends MapperTemplate {
    public OwnExampleProvider(Class<?> mapperClass, MapperHelper mapperHelper) {
        super(mapperClass, mapperHelper);
    }

    public String find(MappedStatement ms) {
        Class<?> entity = getEntityClass(ms);
        setResultType(ms, entity);
        return SqlHelper.exampleCheck(entity) + "SELECT " + SqlHelper.exampleSelectColumns(entity)
                + SqlHelper.fromTable(entity, tableName(entity)) + SqlHelper.exampleWhereClause()
                + SqlHelper.exampleOrderBy(entity) + SqlHelper.exampleForUpdate();
    }

    public String tally(MappedStatement ms) {
        Class<?> entity = getEntityClass(ms);
        return "SELECT " + SqlHelper.exampleCountColumn(entity) + SqlHelper.fromTable(entity, tableName(entity))
                + SqlHelper.exampleWhereClause();
    }

    public String change(MappedStatement ms) {
        Class<?> entity = getEntityClass(ms);
        return SqlHelper.exampleHasAtLeastOneCriteriaCheck("example")
                + SqlHelper.updateTable(entity, tableName(entity), "example")
                + SqlHelper.updateSetColumnsIgnoreVersion(entity, "record", true, false)
                + SqlHelper.updateByExampleWhereClause();
    }

    public String matches(MappedStatement ms) {
        Class<?> entity = getEntityClass(ms);
        return SqlHelper.selectCountExists(entity)
                + SqlHelper.fromTable(entity, tableName(entity))
                + SqlHelper.whereAllIfColumns(entity, true);
    }

    public String hide(MappedStatement ms) {
        Class<?> entity = getEntityClass(ms);
        return SqlHelper.notAllNullParameterCheck("_parameter", EntityHelper.getColumns(entity))
                + SqlHelper.updateTable(entity, tableName(entity)) + "SET "
                + SqlHelper.logicDeleteColumnEqualsValue(entity, true) + SqlHelper.whereAllIfColumns(entity, false);
    }
}
