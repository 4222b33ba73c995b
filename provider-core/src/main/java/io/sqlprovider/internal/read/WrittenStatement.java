package io.sqlprovider.internal.read;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.entity.CrudSettings;
import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.read.definition.ColumnModel;
import io.sqlprovider.internal.read.definition.EntityModel;
import io.sqlprovider.internal.read.definition.IdentifierQuoter;
import io.sqlprovider.internal.read.definition.KeyGeneration;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.internal.read.definition.StatementScope;
import io.sqlprovider.internal.read.definition.TemplateHooks;
import io.sqlprovider.internal.registry.ModuleTemplates;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.sql.SqlCommandType;
import io.sqlprovider.sql.SqlNode;
import io.sqlprovider.template.SqlComposer;
import io.sqlprovider.template.TemplateStatement;
import io.sqlprovider.template.WriteCall;
import io.sqlprovider.template.WriteProcedure;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The statement that a template fills in. Its scripts are parsed afterwards, by {@link TemplatedMethod}. */
public final class WrittenStatement implements TemplateStatement {
    private final Class<?> mapper;
    private final Method method;

    private final EntityModel table;
    private final CrudSettings settings;
    private final @Nullable String databaseId;
    private final StatementScope scope;
    private final boolean byModule;
    private final Map<String, Query> queries = new LinkedHashMap<>();
    private SqlCommandType command;
    private boolean mapsAutomatically;
    private @Nullable SqlDefinition sql;
    private KeyGeneration keys = KeyGeneration.NONE;
    private @Nullable ColumnModel key;
    private @Nullable String resultMap;
    private @Nullable Class<?> resultType;
    private @Nullable WriteProcedure procedure;
    private @Nullable Function<@Nullable Object, ? extends List<?>> parts;
    private boolean finished;
    private volatile boolean askedForDialect;

    WrittenStatement(Class<?> mapper, Method method, SqlCommandType command, EntityModel table, Settings settings) {
        this.mapper = mapper;
        this.method = method;
        this.command = command;
        this.table = table;
        this.settings = settings.crud();
        this.databaseId = settings.databaseId();
        this.scope = new StatementScope(settings, this);
        this.byModule = ModuleTemplates.namedBy(method) != null;
    }

    StatementScope scope() {
        return scope;
    }

    boolean isByModule() {
        return byModule;
    }

    /** The id of a declared select, given that of its statement. */
    public static String queryId(String statement, String name) {
        return statement + "!" + name;
    }

    void finish() {
        finished = true;
        if (sql == null) {
            throw new BuilderException("It gave no SQL. Return it, or pass it to the statement's sql method.");
        }
        if (command == SqlCommandType.SELECT && (procedure != null || !keys.equals(KeyGeneration.NONE))) {
            throw new BuilderException("A select has no procedure and no keys. Change the command in @Template.");
        }
        if (procedure != null && parts != null) {
            throw new BuilderException("It has a procedure and is split too. Let the procedure do the splitting.");
        }
    }

    @Override
    public SqlCommandType command() {
        return command;
    }

    /** Makes a write count as an update, which a delete is that only marks its rows. */
    public void countAsUpdate() {
        requireOpen();
        command = SqlCommandType.UPDATE;
    }

    /** Reads entities as a {@code resultType} would, and not by the entity's columns. */
    public void mapAutomatically() {
        requireOpen();
        mapsAutomatically = true;
    }

    boolean mapsAutomatically() {
        return mapsAutomatically;
    }

    public SqlDefinition sqlDefinition() {
        return Objects.requireNonNull(sql);
    }

    public KeyGeneration keys() {
        return keys;
    }

    public @Nullable String resultMapId() {
        return resultMap;
    }

    /** The class that a module's template has named for the rows, or null for the method's own. */
    @Nullable
    Class<?> resultType() {
        return resultType;
    }

    /** Lets a module's template read rows as a class, in place of what the method and its annotations say. */
    public void readAs(Class<?> type) {
        requireOpen();
        resultType = type;
    }

    /** Lets a module's template name generated keys as {@code @Options} does. */
    public void generatedKeys(List<String> properties, List<String> columns) {
        requireOpen();
        keys = new KeyGeneration.Generated(properties, columns);
    }

    public Map<String, Query> queries() {
        return queries;
    }

    /**
     * Whether the template may have to run again for the database of a call. A composer can make this true during a
     * call, by asking for the dialect. A procedure always counts as asking, since it may have written rows by the time
     * it does.
     */
    public boolean dependsOnDatabase() {
        IdentifierQuoter quoter = table.quoter();
        return (hasSteps() || askedForDialect || quoter.hasGuessed()) && quoter.dependsOnConnection();
    }

    private boolean hasSteps() {
        return procedure != null || (parts != null && command != SqlCommandType.SELECT);
    }

    /** {@code variants} is null for a statement that was written for one database. */
    public TemplateHooks hooks(TemplateHooks.@Nullable Variants variants) {
        if (command == SqlCommandType.SELECT || parts == null) {
            return new TemplateHooks(table, procedure, parts, key, variants, scope, byModule);
        }
        Function<@Nullable Object, ? extends List<?>> split = parts;
        return new TemplateHooks(
                table, call -> inParts(call, split.apply(call.parameter())), null, key, variants, scope, byModule);
    }

    private static int inParts(WriteCall call, List<?> parts) {
        if (parts.size() <= 1) {
            return parts.isEmpty() ? 0 : call.submit(parts.get(0), true);
        }
        int[] total = new int[1];
        call.atomically(() -> parts.forEach(part -> total[0] += call.submit(part, true)));
        return total[0];
    }

    private void requireOpen() {
        if (finished) {
            throw new IllegalStateException("A statement can be changed only while its template runs.");
        }
    }

    @Override
    public Class<?> mapperType() {
        return mapper;
    }

    @Override
    public Method mapperMethod() {
        return method;
    }

    @Override
    public EntityModel table() {
        return table;
    }

    @Override
    public CrudSettings settings() {
        return settings;
    }

    @Override
    public @Nullable String databaseId() {
        return databaseId;
    }

    @Override
    public Dialect dialect() {
        if (!askedForDialect) {
            askedForDialect = true;
        }
        return table.quoter().likelyDialect();
    }

    @Override
    public void sql(String script) {
        sql(treeOf(script));
    }

    /** Wraps text in {@code <script>} only if it has XML elements, so that plain SQL can use a bare less-than sign. */
    private static SqlNode treeOf(String script) {
        boolean hasElements = script.contains("</") || script.contains("/>") || script.contains("<![CDATA[");
        return SqlNode.script(
                hasElements && !script.stripLeading().startsWith("<script>")
                        ? "<script>" + script + "</script>"
                        : script);
    }

    @Override
    public void sql(SqlNode root) {
        requireOpen();
        sql = new SqlDefinition.Tree(root);
    }

    @Override
    public void sql(SqlComposer composer) {
        requireOpen();
        sql = new SqlDefinition.Composed(composer, table);
    }

    @Override
    public void generatedKey(EntityColumn column) {
        requireOpen();
        keys = new KeyGeneration.Generated(
                List.of(column.getProperty()), List.of(((ColumnModel) column).generatedKeyName()));
        key = (ColumnModel) column;
    }

    @Override
    public void keyQuery(EntityColumn column, String script, boolean before) {
        query("selectKey", column.getJavaType(), treeOf(script));
        String id = queryId(mapper.getName() + "." + method.getName(), "selectKey");
        keys = new KeyGeneration.Query(id, before, List.of(column.getProperty()), List.of());
    }

    @Override
    public void resultMap(String id) {
        requireOpen();
        resultMap = id;
    }

    @Override
    public void split(Function<@Nullable Object, ? extends List<?>> splitter) {
        requireOpen();
        parts = splitter;
    }

    @Override
    public void procedure(WriteProcedure steps) {
        requireOpen();
        procedure = steps;
    }

    @Override
    public void query(String name, Class<?> resultType, SqlNode root) {
        requireOpen();
        queries.put(name, new Query(resultType, new SqlDefinition.Tree(root)));
    }

    @Override
    public void query(String name, Class<?> resultType, SqlComposer composer) {
        requireOpen();
        queries.put(name, new Query(resultType, new SqlDefinition.Composed(composer, table)));
    }

    /** A select that belongs to the statement. */
    public record Query(Class<?> resultType, SqlDefinition sql) {}
}
