package io.sqlprovider.internal.read;

import io.sqlprovider.internal.read.xml.Grammar;
import io.sqlprovider.sql.SQL;

/** What a mapper file may hold. */
final class MapperGrammar {
    private static final String SQL = "#text include if choose where set trim foreach bind";
    private static final String STATEMENT =
            "id! parameterType parameterMap statementType timeout flushCache databaseId lang";
    private static final String COLUMN = "column javaType jdbcType typeHandler";
    private static final String NESTED = "property! " + COLUMN
            + " select fetchType resultMap columnPrefix notNullColumn autoMapping resultSet foreignColumn";
    private static final String MAPPINGS = "constructor id result association collection discriminator";

    static final Grammar GRAMMAR = new Grammar(
            "mapper",
            "mapper : namespace! : cache cache-ref resultMap parameterMap sql select insert update delete",
            "cache : type eviction flushInterval size readOnly blocking : property",
            "cache-ref : namespace! :",
            "property : name! value! :",
            "parameterMap : id! type! : parameter",
            "parameter : property! javaType jdbcType mode resultMap scale numericScale typeHandler :",
            "resultMap : id! type! extends autoMapping : " + MAPPINGS,
            "constructor : : idArg arg",
            "idArg arg : name select resultMap columnPrefix " + COLUMN + " :",
            "id result : property " + COLUMN + " :",
            "association : " + NESTED + " : " + MAPPINGS,
            "collection : ofType " + NESTED + " : " + MAPPINGS,
            "discriminator : " + COLUMN + " : case",
            "case : value! resultMap resultType : " + MAPPINGS,
            "select : " + STATEMENT
                    + " resultType resultMap resultSetType fetchSize useCache resultOrdered resultSets affectData : "
                    + SQL,
            "insert update : " + STATEMENT + " useGeneratedKeys keyProperty keyColumn : selectKey " + SQL,
            "delete : " + STATEMENT + " : " + SQL,
            "selectKey : resultType statementType keyProperty keyColumn order databaseId : " + SQL,
            "sql : id! lang databaseId : " + SQL,
            "include : refid! : property",
            "if when : test! : " + SQL,
            "choose : : when otherwise",
            "otherwise where set : : " + SQL,
            "trim : prefix prefixOverrides suffix suffixOverrides : " + SQL,
            "foreach : collection! nullable item index open close separator : " + SQL,
            "bind : name! value! :");

    private MapperGrammar() {}
}
