package io.sqlprovider.plus.toolkit;

import java.io.Serializable;

/**
 * The names that statements know their parameters by, as in {@code @Param(Constants.WRAPPER)}, and a few words of SQL.
 */
public interface Constants extends StringPool, Serializable {
    /** <code>"mybatis-plus"</code> */
    String MYBATIS_PLUS = "mybatis-plus";

    /** <code>"MD5"</code> */
    String MD5 = "MD5";

    /** <code>"AES"</code> */
    String AES = "AES";

    /** <code>"AES/CBC/PKCS5Padding"</code> */
    String AES_CBC_CIPHER = "AES/CBC/PKCS5Padding";

    /** <code>" AS "</code> */
    String AS = " AS ";

    /** <code>"et"</code> */
    String ENTITY = "et";

    /** <code>"et."</code> */
    String ENTITY_DOT = "et.";

    /** <code>"ew"</code> */
    String WRAPPER = "ew";

    /** <code>"ew."</code> */
    String WRAPPER_DOT = "ew.";

    /** <code>"ew.entity"</code> */
    String WRAPPER_ENTITY = "ew.entity";

    /** <code>"ew.sqlSegment"</code> */
    String WRAPPER_SQLSEGMENT = "ew.sqlSegment";

    /** <code>"ew.emptyOfNormal"</code> */
    String WRAPPER_EMPTYOFNORMAL = "ew.emptyOfNormal";

    /** <code>"ew.nonEmptyOfNormal"</code> */
    String WRAPPER_NONEMPTYOFNORMAL = "ew.nonEmptyOfNormal";

    /** <code>"ew.nonEmptyOfEntity"</code> */
    String WRAPPER_NONEMPTYOFENTITY = "ew.nonEmptyOfEntity";

    /** <code>"ew.emptyOfWhere"</code> */
    String WRAPPER_EMPTYOFWHERE = "ew.emptyOfWhere";

    /** <code>"ew.nonEmptyOfWhere"</code> */
    String WRAPPER_NONEMPTYOFWHERE = "ew.nonEmptyOfWhere";

    /** <code>"ew.entity."</code> */
    String WRAPPER_ENTITY_DOT = "ew.entity.";

    /** <code>"ew.useAnnotationOrderBy"</code> */
    String WRAPPER_EXPRESSION_ORDER = "ew.useAnnotationOrderBy";

    /** <code>"ew.sqlSet"</code> */
    String U_WRAPPER_SQL_SET = "ew.sqlSet";

    /** <code>"ew.sqlSelect"</code> */
    String Q_WRAPPER_SQL_SELECT = "ew.sqlSelect";

    /** <code>"ew.sqlComment"</code> */
    String Q_WRAPPER_SQL_COMMENT = "ew.sqlComment";

    /** <code>"ew.sqlFirst"</code> */
    String Q_WRAPPER_SQL_FIRST = "ew.sqlFirst";

    /** <code>"cm"</code> */
    String COLUMN_MAP = "cm";

    /** <code>"cm.isEmpty"</code> */
    String COLUMN_MAP_IS_EMPTY = "cm.isEmpty";

    /** <code>"coll"</code> */
    String COLLECTION = "coll";

    /** <code>"coll"</code> */
    String COLL = "coll";

    /** <code>"list"</code> */
    String LIST = "list";

    /** <code>"WHERE"</code> */
    String WHERE = "WHERE";

    /** <code>"LIMIT"</code> */
    String LIMIT = "LIMIT";

    /** <code>"array"</code> */
    String ARRAY = "array";

    /** <code>"ORDER BY"</code> */
    String ORDER_BY = "ORDER BY";

    /** <code>"ASC"</code> */
    String ASC = "ASC";

    /** <code>"DESC"</code> */
    String DESC = "DESC";

    /** <code>"MPGENVAL"</code> */
    String WRAPPER_PARAM = "MPGENVAL";

    /** <code>".paramNameValuePairs."</code> */
    String WRAPPER_PARAM_MIDDLE = ".paramNameValuePairs.";

    /** <code>1000</code> */
    int DEFAULT_BATCH_SIZE = 1000;
}
