package com.example.library.base;

import java.util.ArrayList;
import java.util.List;
import org.apache.ibatis.mapping.MappedStatement;
import org.apache.ibatis.scripting.xmltags.*;
import tk.mybatis.mapper.entity.EntityColumn;
import tk.mybatis.mapper.mapperhelper.EntityHelper;
import tk.mybatis.mapper.mapperhelper.MapperHelper;
import tk.mybatis.mapper.mapperhelper.MapperTemplate;
import tk.mybatis.mapper.mapperhelper.SqlHelper;

/** Writes the SQL of {@link BaseDao}'s own methods, in each of the three ways that tk.mybatis has. */
public class Templates extends MapperTemplate {
    public Templates(Class<?> mapperClass, MapperHelper helper) {
        super(mapperClass, helper);
    }

    public String selectNewest(MappedStatement statement) {
        Class<?> entity = getEntityClass(statement);
        setResultType(statement, entity);
        return SqlHelper.selectAllColumns(entity)
                + SqlHelper.fromTable(entity, tableName(entity))
                + " order by " + key(entity).getColumn() + " desc limit #{count}";
    }

    public SqlNode countDifferent(MappedStatement statement) {
        Class<?> entity = getEntityClass(statement);
        List<SqlNode> conditions = new ArrayList<>();
        for (EntityColumn column : EntityHelper.getColumns(entity)) {
            SqlNode differs = new StaticTextSqlNode(" and " + column.getColumn() + " <> " + column.getColumnHolder());
            conditions.add(new IfSqlNode(differs, column.getProperty() + " != null"));
        }
        return new MixedSqlNode(List.of(
                new StaticTextSqlNode("select count(*) from " + tableName(entity)),
                new WhereSqlNode(statement.getConfiguration(), new MixedSqlNode(conditions))));
    }

    public void deleteAfter(MappedStatement statement) {
        Class<?> entity = getEntityClass(statement);
        String sql = "delete from " + tableName(entity) + " where " + key(entity).getColumn() + " > #{id}";
        setSqlSource(statement, createSqlSource(statement, sql));
    }

    private static EntityColumn key(Class<?> entity) {
        return EntityHelper.getPKColumns(entity).iterator().next();
    }
}
