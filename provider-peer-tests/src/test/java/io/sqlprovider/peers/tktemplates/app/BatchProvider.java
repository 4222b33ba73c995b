package io.sqlprovider.peers.tktemplates.app;

import java.util.Set;
import org.apache.ibatis.mapping.MappedStatement;
import tk.mybatis.mapper.MapperException;
import tk.mybatis.mapper.entity.EntityColumn;
import tk.mybatis.mapper.mapperhelper.EntityHelper;
import tk.mybatis.mapper.mapperhelper.MapperHelper;
import tk.mybatis.mapper.mapperhelper.MapperTemplate;
import tk.mybatis.mapper.mapperhelper.SqlHelper;

public class BatchProvider extends MapperTemplate {
    public BatchProvider(Class<?> mapperClass, MapperHelper mapperHelper) {
        super(mapperClass, mapperHelper);
    }

    public String insertBatch(MappedStatement ms) {
        Class<?> entityClass = getEntityClass(ms);
        StringBuilder sql = new StringBuilder();
        sql.append(SqlHelper.insertIntoTable(entityClass, tableName(entityClass), "list[0]"));
        sql.append(SqlHelper.insertColumns(entityClass, true, false, false));
        sql.append(" VALUES <foreach collection='list' item='record' separator=','>");
        sql.append("<trim prefix='(' suffix=')' suffixOverrides=','>");
        for (EntityColumn column : EntityHelper.getColumns(entityClass)) {
            if (!column.isId() && column.isInsertable()) {
                sql.append(column.getColumnHolder("record")).append(",");
            }
        }
        return sql.append("</trim></foreach>").toString();
    }

    /** One statement, with a CASE for each column. */
    public String updateBatch(MappedStatement ms) {
        Class<?> entityClass = getEntityClass(ms);
        Set<EntityColumn> keys = EntityHelper.getPKColumns(entityClass);
        if (keys.size() != 1) {
            throw new MapperException(entityClass + " needs one key.");
        }
        EntityColumn key = keys.iterator().next();
        StringBuilder sql =
                new StringBuilder(SqlHelper.updateTable(entityClass, tableName(entityClass))).append("<set>");
        for (EntityColumn column : EntityHelper.getColumns(entityClass)) {
            if (!column.isId() && column.isUpdatable()) {
                String when =
                        "WHEN " + key.getColumnEqualsHolder("row") + " THEN " + column.getColumnHolder("row") + " ";
                sql.append("<trim prefix='" + column.getColumn() + " = CASE' suffix='ELSE " + column.getColumn()
                        + " END,'>");
                sql.append("<foreach collection='list' item='row'>");
                sql.append(SqlHelper.getIfNotNull("row", column, when, isNotEmpty()))
                        .append("</foreach></trim>");
            }
        }
        return sql + "</set> WHERE " + key.getColumn()
                + " IN <foreach collection='list' item='row' open='(' separator=',' close=')'>"
                + key.getColumnHolder("row") + "</foreach>";
    }

    public String updateChanged(MappedStatement ms) {
        Class<?> entityClass = getEntityClass(ms);
        return SqlHelper.updateTable(entityClass, tableName(entityClass), "record")
                + SqlHelper.updateSetColumns(entityClass, "record", true, true)
                + SqlHelper.wherePKColumns(entityClass, "record", false)
                + SqlHelper.whereVersion(entityClass, "record");
    }

    public String countAll(MappedStatement ms) {
        Class<?> entityClass = getEntityClass(ms);
        return SqlHelper.selectCount(entityClass) + SqlHelper.fromTable(entityClass, tableName(entityClass));
    }
}
