package io.sqlprovider.compat.internal.tk;

import io.sqlprovider.annotation.Options;
import io.sqlprovider.compat.mapping.BoundSql;
import io.sqlprovider.compat.mapping.Jdbc3KeyGenerator;
import io.sqlprovider.compat.mapping.MappedStatement;
import io.sqlprovider.compat.mapping.NoKeyGenerator;
import io.sqlprovider.compat.mapping.ParameterMapping;
import io.sqlprovider.compat.mapping.ResultMap;
import io.sqlprovider.compat.mapping.SelectKeyGenerator;
import io.sqlprovider.compat.mapping.SqlSource;
import io.sqlprovider.compat.mapping.StaticSqlSource;
import io.sqlprovider.compat.scripting.ScriptSqlSource;
import io.sqlprovider.compat.scripting.StaticTextSqlNode;
import io.sqlprovider.compat.tk.MapperException;
import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.sqltext.TokenKind;
import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.internal.read.WrittenStatement;
import io.sqlprovider.internal.read.definition.MethodSignature;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.sql.SqlCommandType;
import io.sqlprovider.type.TypeHandler;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@link MappedStatement} that a template changes, and the way from there to the engine's statement. */
final class TemplateOutput {
    private static final SqlSource NOT_WRITTEN = parameter -> {
        throw new MapperException("The statement has no SQL until its template has given it some.");
    };

    private final WrittenStatement statement;
    private final MappedStatement mapped;
    private final Class<?> declaredType;
    private final List<ResultMap> declaredResultMaps;
    private final List<@Nullable Object> declaredOptions;

    TemplateOutput(WrittenStatement statement, Settings settings) {
        Configuration configuration = settings.source();
        this.statement = statement;
        Method method = statement.mapperMethod();
        String id = statement.mapperType().getName() + "." + method.getName();
        MappedStatement.Builder builder = new MappedStatement.Builder(
                        configuration, id, NOT_WRITTEN, statement.command())
                .resource(statement.mapperType().getName());
        Options options = method.getAnnotation(Options.class);
        if (options != null) {
            builder.keyGenerator(options.useGeneratedKeys() ? Jdbc3KeyGenerator.INSTANCE : NoKeyGenerator.INSTANCE)
                    .keyProperty(options.keyProperty())
                    .keyColumn(options.keyColumn());
        }
        this.declaredType = Generics.raw(new MethodSignature(statement.mapperType(), method, settings).resultType());
        if (statement.command() == SqlCommandType.SELECT) {
            builder.resultMaps(
                    List.of(new ResultMap.Builder(configuration, id + "-Inline", declaredType, List.of()).build()));
        }
        this.mapped = builder.build();
        this.declaredResultMaps = mapped.getResultMaps();
        this.declaredOptions = options();
    }

    MappedStatement mappedStatement() {
        return mapped;
    }

    /** Hands on what the template has set, and refuses what cannot be. */
    void apply() {
        if (!options().equals(declaredOptions)) {
            throw new BuilderException(
                    "It changed more of its MappedStatement than the SQL, the keys and the result type. Set the rest with @Options.");
        }
        applySql(mapped.getSqlSource());
        if (statement.command() == SqlCommandType.SELECT) {
            applyResultMaps(mapped.getResultMaps());
        } else {
            applyKeys();
        }
    }

    private List<@Nullable Object> options() {
        return Arrays.asList(
                mapped.getSqlCommandType(),
                mapped.getStatementType(),
                mapped.getResultSetType(),
                mapped.getFetchSize(),
                mapped.getTimeout(),
                mapped.getCache(),
                mapped.isUseCache(),
                mapped.isFlushCacheRequired(),
                mapped.isResultOrdered());
    }

    private void applySql(SqlSource source) {
        if (source instanceof ScriptSqlSource script) {
            statement.sql(script.toTree());
        } else if (source.getClass() == StaticSqlSource.class) {
            statement.sql(new StaticTextSqlNode(withPlaceholders(source.getBoundSql(null))).toTree());
        } else if (source.equals(NOT_WRITTEN)) {
            throw new BuilderException("It gave no SQL. Return it, or pass it to setSqlSource.");
        } else {
            throw new BuilderException("Its SqlSource is a " + source.getClass().getName()
                    + ", which cannot be compiled. Use createSqlSource, a DynamicSqlSource or a StaticSqlSource.");
        }
    }

    /** Writes each {@code ?} as the <code>#{}</code> of its mapping. */
    private String withPlaceholders(BoundSql bound) {
        Tokens tokens = Tokens.of(bound.getSql(), Syntax.standard());
        int[] marks = IntStream.range(0, tokens.size())
                .filter(i -> tokens.kind(i) == TokenKind.PARAMETER)
                .toArray();
        List<ParameterMapping> mappings = bound.getParameterMappings();
        if (marks.length != mappings.size()) {
            throw new BuilderException(
                    "Its SQL has " + marks.length + " parameters, and " + mappings.size() + " mappings for them.");
        }
        StringBuilder sql = new StringBuilder(bound.getSql());
        for (int i = marks.length - 1; i >= 0; i--) {
            sql.replace(tokens.start(marks[i]), tokens.end(marks[i]), placeholder(mappings.get(i)));
        }
        return sql.toString();
    }

    private String placeholder(ParameterMapping mapping) {
        TypeHandler<?> handler = mapping.getTypeHandler();
        boolean usual = handler == null
                || handler.equals(mapped.getConfiguration()
                        .getTypeHandlerRegistry()
                        .getTypeHandler(mapping.getJavaType(), mapping.getJdbcType()));
        return "#{" + mapping.getProperty()
                + (mapping.getJdbcType() == null ? "" : ",jdbcType=" + mapping.getJdbcType())
                + (handler == null || usual
                        ? ""
                        : ",typeHandler=" + handler.getClass().getName()) + "}";
    }

    private void applyResultMaps(List<ResultMap> resultMaps) {
        if (resultMaps.equals(declaredResultMaps) && resultMaps.get(0).getType() == declaredType) {
            statement.mapAutomatically();
            return;
        }
        if (resultMaps.size() != 1 || !resultMaps.get(0).getResultMappings().isEmpty()) {
            throw new BuilderException(
                    "It builds result mappings, which cannot be compiled. Use setResultType, or put @Results or @ResultMap on the mapper method.");
        }
        ResultMap map = resultMaps.get(0);
        statement.readAs(map.getType());
        if (!map.getId().equals(TemplateContext.ENTITY_RESULT_MAP)) {
            statement.mapAutomatically();
        } else if (map.getType() != statement.table().getEntityClass()) {
            throw new BuilderException("Its result type is " + map.getType().getName()
                    + ", which is not the mapper's entity. Put @Results or @ResultMap on the mapper method.");
        }
    }

    private void applyKeys() {
        if (mapped.getKeyGenerator() instanceof SelectKeyGenerator) {
            throw new BuilderException("It builds a key statement of its own. Use SelectKeyHelper or @SelectKey.");
        }
        List<String> properties = listOf(mapped.getKeyProperties());
        if (!(mapped.getKeyGenerator() instanceof Jdbc3KeyGenerator) || properties.isEmpty()) {
            return;
        }
        List<String> columns = listOf(mapped.getKeyColumns());
        EntityColumn key = properties.size() == 1 ? statement.table().findColumn(properties.get(0)) : null;
        if (key != null && (columns.isEmpty() || columns.equals(List.of(key.getColumn())))) {
            statement.generatedKey(key);
        } else {
            statement.generatedKeys(properties, columns);
        }
    }

    private static List<String> listOf(String @Nullable [] names) {
        return names == null ? List.of() : List.of(names);
    }
}
