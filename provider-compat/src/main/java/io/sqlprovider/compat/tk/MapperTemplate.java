package io.sqlprovider.compat.tk;

import io.sqlprovider.compat.internal.tk.TemplateContext;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.compat.mapping.ParameterMapping;
import io.sqlprovider.compat.mapping.ResultMap;
import io.sqlprovider.compat.mapping.SqlSource;
import io.sqlprovider.compat.scripting.DynamicSqlSource;
import io.sqlprovider.compat.scripting.SqlNode;
import io.sqlprovider.compat.scripting.XMLLanguageDriver;
import java.lang.reflect.Method;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes the statements of a generic base mapper, whose methods name it with {@code method = "dynamicSQL"}.
 *
 * <pre>{@code
 * public String countAll(MappedStatement ms) {
 *     return "select count(*) from " + tableName(getEntityClass(ms));
 * }
 * }</pre>
 *
 * <p>Each mapper method has a public method of the same name here. It returns dynamic SQL as a {@code String}, returns a
 * {@link SqlNode}, or returns nothing after {@link #setSqlSource(MappedStatement, SqlSource)}. It runs once for each concrete
 * mapper at start-up, and again for each kind of database where the statement depends on that. Each run has a new instance.
 */
public abstract class MapperTemplate {
    /** The template methods, by the name of their mapper method. */
    protected Map<String, Method> methodMap = new HashMap<>();

    /** The entities that {@link #getEntityClass} has given, by statement id. */
    protected Map<String, Class<?>> entityClassMap = new HashMap<>();

    /** The base mapper that declares the method. */
    protected Class<?> mapperClass;

    /** Holds the settings. */
    protected MapperHelper mapperHelper;

    /** A subclass needs a constructor with the same parameters. */
    public MapperTemplate(Class<?> mapperClass, MapperHelper mapperHelper) {
        this.mapperClass = mapperClass;
        this.mapperHelper = mapperHelper;
    }

    /** The method that provider annotations name. It is never called for SQL. */
    public String dynamicSQL(@Nullable Object record) {
        return "dynamicSQL";
    }

    /** Registers the template method of a mapper method. */
    public void addMethodMap(String methodName, Method method) {
        methodMap.put(methodName, method);
    }

    /** Returns whether this has the template of a statement. */
    public boolean supportMethod(String msId) {
        return mapperClass.isAssignableFrom(MsUtil.getMapperClass(msId))
                && methodMap.containsKey(MsUtil.getMethodName(msId));
    }

    /** Runs the template method of a statement. */
    public void setSqlSource(MappedStatement ms) throws Exception {
        Method method = methodMap.get(MsUtil.getMethodName(ms));
        if (method == null) {
            throw new MapperException(getClass().getName() + " has no template for " + ms.getId() + ".");
        }
        method.trySetAccessible();
        Object returned = method.invoke(this, ms);
        if (returned instanceof String script) {
            setSqlSource(ms, createSqlSource(ms, script));
        } else if (returned instanceof SqlNode root) {
            setSqlSource(ms, new DynamicSqlSource(ms.getConfiguration(), root));
        } else if (method.getReturnType() != void.class) {
            throw new MapperException(method.getName() + " returned "
                    + (returned == null ? "null" : "a " + returned.getClass().getName())
                    + ". Return a String or a SqlNode, or be void and call setSqlSource.");
        }
    }

    /** Gives the statement its SQL. */
    protected void setSqlSource(MappedStatement ms, SqlSource sqlSource) {
        MetaObjectUtil.forObject(ms).setValue("sqlSource", sqlSource);
    }

    /** Returns the SQL of XML text that has no {@code <script>} around it. */
    public SqlSource createSqlSource(MappedStatement ms, String xmlSql) {
        return new XMLLanguageDriver().createSqlSource(ms.getConfiguration(), "<script>" + xmlSql + "</script>", null);
    }

    /** Reads rows by the columns of the mapper's entity. Without this they are mapped as the mapper method says. */
    protected void setResultType(MappedStatement ms, Class<?> entityClass) {
        ResultMap map = EntityHelper.getEntityTable(entityClass).getResultMap(ms.getConfiguration());
        MetaObjectUtil.forObject(ms).setValue("resultMaps", List.of(map));
    }

    /** Returns the entity of the statement's mapper. */
    public Class<?> getEntityClass(MappedStatement ms) {
        return entityClassMap.computeIfAbsent(
                ms.getId(),
                id -> TemplateContext.statement("getEntityClass").table().getEntityClass());
    }

    /** Returns the name of an entity's table as SQL, with its schema or catalog. */
    protected String tableName(Class<?> entityClass) {
        return EntityHelper.getEntityTable(entityClass).qualifiedName();
    }

    /** Returns a mapping for each column of the entity's key. */
    protected List<ParameterMapping> getPrimaryKeyParameterMappings(MappedStatement ms) {
        List<ParameterMapping> mappings = new ArrayList<>();
        for (EntityColumn column : EntityHelper.getPKColumns(getEntityClass(ms))) {
            mappings.add(new ParameterMapping.Builder(ms.getConfiguration(), column.getProperty(), column.getJavaType())
                    .build());
        }
        return mappings;
    }

    /** Returns the SQL for the next value of a column's sequence: as {@code seqFormat} says, or else as the database writes it. */
    protected String getSeqNextVal(EntityColumn column) {
        String sequence = column.getSequenceName();
        if (sequence == null) {
            throw new MapperException(
                    "'" + column.getProperty() + "' has no sequence. Name one with @SequenceGenerator.");
        }
        String format = getConfig().getSeqFormat();
        return format.equals(Config.DEFAULT_SEQ_FORMAT)
                ? TemplateContext.statement("getSeqNextVal").dialect().nextValue(sequence)
                : format(format, column);
    }

    /** Returns the query for an identity column's key, with the column, its property and its table for <code>{0}</code> to <code>{2}</code>. */
    public String getIDENTITY(EntityColumn column) {
        return format(getIDENTITY(), column);
    }

    /** tk.mybatis 3 puts the sequence before the other names. Only it knows sequences, and only it has a fourth name. */
    private static String format(String pattern, EntityColumn column) {
        String sequence = column.getSequenceName();
        String table = column.getTable().getName();
        return sequence != null || pattern.contains("{3}")
                ? MessageFormat.format(
                        pattern, String.valueOf(sequence), column.getColumn(), column.getProperty(), table)
                : MessageFormat.format(pattern, column.getColumn(), column.getProperty(), table);
    }

    public Config getConfig() {
        return mapperHelper.getConfig();
    }

    /** Returns the query for an identity column's key. */
    public String getIDENTITY() {
        return getConfig().getIDENTITY();
    }

    /** Returns the expression that makes a UUID key. */
    public String getUUID() {
        return getConfig().getUUID();
    }

    /** Returns whether a key query runs before the insert. */
    public boolean isBEFORE() {
        return getConfig().isBEFORE();
    }

    /** Returns whether selective writes treat "" like null. */
    public boolean isNotEmpty() {
        return getConfig().isNotEmpty();
    }

    /** Returns whether a template should add {@link SqlHelper#exampleCheck}. */
    public boolean isCheckExampleEntityClass() {
        return getConfig().isCheckExampleEntityClass();
    }
}
