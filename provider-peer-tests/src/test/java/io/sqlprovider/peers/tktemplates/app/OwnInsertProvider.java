package io.sqlprovider.peers.tktemplates.app;

import org.apache.ibatis.mapping.MappedStatement;
import tk.mybatis.mapper.entity.EntityColumn;
import tk.mybatis.mapper.mapperhelper.EntityHelper;
import tk.mybatis.mapper.mapperhelper.MapperHelper;
import tk.mybatis.mapper.mapperhelper.MapperTemplate;
import tk.mybatis.mapper.mapperhelper.SelectKeyHelper;
import tk.mybatis.mapper.mapperhelper.SqlHelper;

public class OwnInsertProvider extends MapperTemplate {
    public OwnInsertProvider(Class<?> mapperClass, MapperHelper mapperHelper) {
        super(mapperClass, mapperHelper);
    }

    /** Also marks the row, so that a test can tell this template from a built-in one. */
    public String insertSelective(MappedStatement ms) {
        Class<?> entityClass = getEntityClass(ms);
        StringBuilder binds = new StringBuilder();
        StringBuilder columns = new StringBuilder("(");
        StringBuilder values = new StringBuilder(" VALUES (");
        for (EntityColumn column : EntityHelper.getColumns(entityClass)) {
            if (column.isIdentity()) {
                binds.append(SqlHelper.getBindCache(column));
                SelectKeyHelper.newSelectKeyMappedStatement(ms, column, entityClass, isBEFORE(), getIDENTITY(column));
                columns.append(SqlHelper.getIfCacheNotNull(column, column.getColumn() + ","));
                values.append(SqlHelper.getIfCacheNotNull(column, column.getColumnHolder(null, "_cache", ",")));
                continue;
            }
            if (column.getGenIdClass() != null) {
                binds.append("<bind name=\"made\" value=\"@tk.mybatis.mapper.genid.GenIdUtil@genId(_parameter, '"
                        + column.getProperty() + "', @" + column.getGenIdClass().getName() + "@class, 't', 'c')\"/>");
            }
            columns.append(SqlHelper.getIfNotNull(column, column.getColumn() + ",", isNotEmpty()));
            values.append(SqlHelper.getIfNotNull(column, column.getColumnHolder(null, null, ","), isNotEmpty()));
        }
        return binds + SqlHelper.insertIntoTable(entityClass, tableName(entityClass)) + columns + "origin)" + values
                + "'own')";
    }

    public String insert(MappedStatement ms) {
        Class<?> entityClass = getEntityClass(ms);
        return SqlHelper.insertIntoTable(entityClass, tableName(entityClass))
                + SqlHelper.insertColumns(entityClass, false, true, false)
                + SqlHelper.insertValuesColumns(entityClass, false, true, false);
    }
}
