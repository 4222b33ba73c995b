package io.sqlprovider.template;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.entity.CrudSettings;
import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.entity.EntityTable;
import io.sqlprovider.sql.SqlCommandType;
import io.sqlprovider.sql.SqlNode;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The statement that a template writes, for one method of one mapper. It can be changed only while the template runs.
 * Applications do not implement this.
 */
public interface TemplateStatement {
    /** Returns the concrete mapper. */
    Class<?> mapperType();

    /** Returns the method that carries the annotation. */
    Method mapperMethod();

    /** Returns what the statement does. */
    default SqlCommandType command() {
        return mapperMethod().getAnnotation(Template.class).command();
    }

    /** Returns the entity's table, columns and key. */
    EntityTable table();

    /** Returns the settings for entities. */
    CrudSettings settings();

    /** Returns the configuration's database id, or null. */
    @Nullable
    String databaseId();

    /**
     * Returns the dialect. Unless one is configured, asking while the template runs borrows a connection. A composer
     * or a procedure may ask during a call, at no such cost.
     */
    Dialect dialect();

    /** Sets dynamic SQL. It may use the XML elements, with or without {@code <script>} around it. */
    void sql(String script);

    /** Sets dynamic SQL as a tree. */
    void sql(SqlNode root);

    /** Sets code that writes the SQL on each call. */
    void sql(SqlComposer composer);

    /** Writes the key that the database generates back to the entity, or to each entity of a list. */
    void generatedKey(EntityColumn column);

    /** Runs a query before or after the statement, and writes its result to the entity. */
    void keyQuery(EntityColumn column, String script, boolean before);

    /**
     * Reads rows with a result map, named in full or within the mapper. By default, rows that the method returns as
     * entities are read by the entity's columns, and any others as the method's result type.
     */
    void resultMap(String id);

    /**
     * Runs the statement once for each part of a call's parameter object. A select joins the results in order, unless
     * it is paged or streamed. A write sums the counts, and is all-or-nothing. No parts mean no SQL.
     */
    void split(Function<@Nullable Object, ? extends List<?>> parts);

    /** Hands each call of a write to code that may take several steps. Interceptors see one call around them all. */
    void procedure(WriteProcedure procedure);

    /** Declares a select that the procedure can run by name. */
    void query(String name, Class<?> resultType, SqlNode sql);

    /** Declares a select that the procedure can run by name. */
    void query(String name, Class<?> resultType, SqlComposer sql);
}
