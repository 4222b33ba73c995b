package io.sqlprovider.peers.plus.entities;

import com.baomidou.mybatisplus.annotation.IdType;
import com.baomidou.mybatisplus.annotation.TableId;
import com.baomidou.mybatisplus.annotation.TableLogic;
import com.baomidou.mybatisplus.annotation.Version;
import com.baomidou.mybatisplus.core.MybatisConfiguration;
import com.baomidou.mybatisplus.core.conditions.AbstractWrapper;
import com.baomidou.mybatisplus.core.conditions.Wrapper;
import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import com.baomidou.mybatisplus.core.mapper.BaseMapper;
import com.baomidou.mybatisplus.core.toolkit.Wrappers;
import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import com.github.pagehelper.PageHelper;
import com.github.pagehelper.PageInfo;
import com.github.pagehelper.PageInterceptor;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.cache.CacheKey;
import org.apache.ibatis.executor.Executor;
import org.apache.ibatis.executor.parameter.ParameterHandler;
import org.apache.ibatis.executor.statement.StatementHandler;
import org.apache.ibatis.mapping.BoundSql;
import org.apache.ibatis.mapping.MappedStatement;
import org.apache.ibatis.mapping.ParameterMapping;
import org.apache.ibatis.plugin.Interceptor;
import org.apache.ibatis.plugin.Intercepts;
import org.apache.ibatis.plugin.Invocation;
import org.apache.ibatis.plugin.Signature;
import org.apache.ibatis.reflection.MetaObject;
import org.apache.ibatis.reflection.SystemMetaObject;
import org.apache.ibatis.session.ResultHandler;
import org.apache.ibatis.session.RowBounds;
import org.apache.ibatis.session.SqlSession;

/** The plugins that applications put over a base mapper: tenant filters, encryption, logging and PageHelper. */
public class PluginsOverMappers implements Scenario {
    public static class Doc {
        @TableId(type = IdType.INPUT)
        public Long id;

        public String title;
        public Integer tenant;

        @Version
        public Integer version;

        @TableLogic
        public Integer deleted;

        public String getTitle() {
            return title;
        }

        @Override
        public String toString() {
            return id + title;
        }
    }

    public interface Docs extends BaseMapper<Doc> {
        @Select("select * from doc ${ew.customSqlSegment}")
        List<Doc> own(@Param("ew") Wrapper<Doc> wrapper);
    }

    // The peer counts a page through the first factory that ran a statement of that id, so each plugin has its own
    // mapper.
    public interface InText extends Docs {}

    public interface InQuery extends Docs {}

    public interface InArguments extends Docs {}

    public interface Enciphered extends Docs {}

    public interface ByPath extends Docs {}

    private static String filtered(String sql) {
        return sql.replaceAll("deleted ?= ?0", "deleted=0 AND tenant=1");
    }

    @Intercepts(
            @Signature(
                    type = StatementHandler.class,
                    method = "prepare",
                    args = {Connection.class, Integer.class}))
    public static class TenantInText implements Interceptor {
        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            BoundSql sql = ((StatementHandler) invocation.getTarget()).getBoundSql();
            SystemMetaObject.forObject(sql).setValue("sql", filtered(sql.getSql()));
            return invocation.proceed();
        }
    }

    @Intercepts({
        @Signature(
                type = Executor.class,
                method = "query",
                args = {MappedStatement.class, Object.class, RowBounds.class, ResultHandler.class}),
        @Signature(
                type = Executor.class,
                method = "query",
                args = {
                    MappedStatement.class,
                    Object.class,
                    RowBounds.class,
                    ResultHandler.class,
                    CacheKey.class,
                    BoundSql.class
                })
    })
    public static class TenantInQuery implements Interceptor {
        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            Object[] args = invocation.getArgs();
            MappedStatement statement = (MappedStatement) args[0];
            BoundSql sql = args.length == 6 ? (BoundSql) args[5] : statement.getBoundSql(args[1]);
            BoundSql changed = new BoundSql(
                    statement.getConfiguration(), filtered(sql.getSql()), sql.getParameterMappings(), args[1]);
            for (ParameterMapping mapping : sql.getParameterMappings()) {
                if (sql.hasAdditionalParameter(mapping.getProperty())) {
                    changed.setAdditionalParameter(
                            mapping.getProperty(), sql.getAdditionalParameter(mapping.getProperty()));
                }
            }
            Executor executor = (Executor) invocation.getTarget();
            CacheKey key = executor.createCacheKey(statement, args[1], (RowBounds) args[2], changed);
            return executor.query(statement, args[1], (RowBounds) args[2], (ResultHandler<?>) args[3], key, changed);
        }
    }

    @Intercepts({
        @Signature(
                type = Executor.class,
                method = "query",
                args = {MappedStatement.class, Object.class, RowBounds.class, ResultHandler.class}),
        @Signature(
                type = Executor.class,
                method = "update",
                args = {MappedStatement.class, Object.class})
    })
    public static class TenantInArguments implements Interceptor {
        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            Object parameter = invocation.getArgs()[1];
            ((MappedStatement) invocation.getArgs()[0]).getBoundSql(parameter);
            if (parameter instanceof Doc doc) {
                doc.tenant = 1;
            } else if (parameter instanceof Map<?, ?> named
                    && named.containsKey("ew")
                    && named.get("ew") instanceof AbstractWrapper<?, ?, ?> wrapper) {
                wrapper.apply("tenant = {0}", 1);
            }
            return invocation.proceed();
        }
    }

    /** Stands for encryption: it changes the text in entities and wrappers just before it is bound. */
    @Intercepts(@Signature(type = ParameterHandler.class, method = "setParameters", args = PreparedStatement.class))
    public static class Cipher implements Interceptor {
        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            Object parameter = ((ParameterHandler) invocation.getTarget()).getParameterObject();
            for (Object argument :
                    parameter instanceof Map<?, ?> named ? named.values() : Collections.singleton(parameter)) {
                if (argument instanceof AbstractWrapper<?, ?, ?> wrapper) {
                    wrapper.getParamNameValuePairs()
                            .replaceAll((name, value) ->
                                    value instanceof String text ? text.toUpperCase(Locale.ROOT) : value);
                    encrypt(wrapper.getEntity());
                }
                encrypt(argument);
            }
            return invocation.proceed();
        }

        private static void encrypt(Object argument) {
            if (argument instanceof Doc doc && doc.title != null) {
                doc.title = doc.title.toUpperCase(Locale.ROOT);
            }
        }
    }

    /** Chooses the values to encrypt by their mappings' paths, and sets them in the parameter object. */
    @Intercepts(@Signature(type = ParameterHandler.class, method = "setParameters", args = PreparedStatement.class))
    public static class CipherByPath implements Interceptor {
        final Set<String> paths = new TreeSet<>();

        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            ParameterHandler handler = (ParameterHandler) invocation.getTarget();
            BoundSql sql = (BoundSql) SystemMetaObject.forObject(handler).getValue("boundSql");
            for (ParameterMapping mapping : sql.getParameterMappings()) {
                String path = mapping.getProperty();
                if (path.equals("title") || path.startsWith("et.") || path.startsWith("ew.")) {
                    MetaObject parameter = SystemMetaObject.forObject(handler.getParameterObject());
                    if (parameter.getValue(path) instanceof String text) {
                        paths.add(path);
                        parameter.setValue(path, text.toUpperCase(Locale.ROOT));
                    }
                }
            }
            return invocation.proceed();
        }
    }

    private static final String ROWS = "select * from doc order by id";

    private static Doc doc(Long id, String title) {
        Doc doc = new Doc();
        doc.id = id;
        doc.title = title;
        return doc;
    }

    private static QueryWrapper<Doc> query() {
        return new QueryWrapper<>();
    }

    @Override
    public Object run(TestDatabase db) {
        db.execute(
                "create table doc (id bigint primary key, title varchar(9), tenant int, version int default 0, deleted int default 0)");
        Journal journal = new Journal(db);
        CipherByPath byPath = new CipherByPath();
        Map<Class<? extends Docs>, Interceptor> plugins = Map.of(
                InText.class,
                new TenantInText(),
                InQuery.class,
                new TenantInQuery(),
                InArguments.class,
                new TenantInArguments(),
                Enciphered.class,
                new Cipher(),
                ByPath.class,
                byPath);
        plugins.forEach((mapper, plugin) -> {
            try (SqlSession session = open(db, journal, plugin, mapper)) {
                calls(journal, mapper.getSimpleName() + ": ", session.getMapper(mapper));
            }
        });
        journal.note("paths", () -> byPath.paths);
        try (SqlSession session = open(db, journal, new PageInterceptor(), Docs.class)) {
            pageHelper(journal, session.getMapper(Docs.class));
        }
        return journal.seen;
    }

    private static SqlSession open(TestDatabase db, Journal journal, Interceptor plugin, Class<?> mapper) {
        db.execute(
                "delete from doc",
                "insert into doc (id, title, tenant) values (1, 'A', 1), (2, 'A', 2), (3, 'a', 1), (4, 'A', 1), (5, 'a', 2), (6, 'A', 1)");
        MybatisConfiguration configuration = journal.configuration(Journal.countingKeys());
        configuration.addInterceptor(plugin);
        return journal.open(configuration, mapper);
    }

    private static void calls(Journal journal, String by, Docs docs) {
        journal.note(by + "by id", () -> docs.selectById(2L) + " " + docs.selectBatchIds(List.of(1L, 2L)));
        journal.note(by + "list", () -> docs.selectList(query().eq("title", "a").orderByAsc("id")));
        journal.note(by + "in", () -> docs.selectCount(query().in("title", "a", "b")));
        journal.note(by + "entity", () -> docs.selectCount(Wrappers.query(doc(null, "a"))));
        journal.note(by + "own", () -> docs.own(query().eq("title", "a").orderByAsc("id")));
        for (int size : new int[] {1, 10}) {
            journal.note(by + "page of " + size, () -> {
                Page<Doc> page = docs.selectPage(
                        new Page<>(1, size), query().eq("title", "a").orderByAsc("id"));
                return page.getTotal() + " " + page.getRecords();
            });
        }
        journal.write(
                by + "insert",
                ROWS,
                () -> docs.insert(doc(7L, "n")) + " "
                        + Journal.counts(docs.insert(List.of(doc(8L, "o"), doc(9L, "p")))));
        journal.write(
                by + "update by id",
                ROWS,
                () -> docs.updateById(doc(7L, "q")) + " "
                        + Journal.counts(docs.updateById(List.of(doc(1L, "r"), doc(2L, "s")))));
        journal.write(
                by + "update",
                ROWS,
                () -> docs.update(
                        Wrappers.<Doc>lambdaUpdate().set(Doc::getTitle, "t").eq(Doc::getTitle, "a")));
        Doc versioned = doc(null, "w");
        versioned.version = 0;
        journal.write(
                by + "update by entities",
                ROWS,
                () -> docs.update(
                        versioned,
                        Wrappers.update(doc(3L, null)).set("tenant", 3).in("title", "t", "t", "a")));
        journal.write(
                by + "save", ROWS, () -> Journal.counts(docs.insertOrUpdate(List.of(doc(1L, "u"), doc(10L, "v")))));
        journal.write(
                by + "delete",
                ROWS,
                () -> docs.deleteByIds(List.of(4L, 5L)) + " " + docs.delete(query().eq("title", "s")));
    }

    private static void pageHelper(Journal journal, Docs docs) {
        Map<String, Supplier<List<?>>> selects = new TreeMap<>(Map.of(
                "all", () -> docs.selectList(null),
                "wrapper",
                        () -> docs.selectList(
                                query().gt("id", 1).eq("tenant", 1).or().eq("id", 2)),
                "keys", () -> docs.selectBatchIds(List.of(1L, 2L, 3L)),
                "objects", () -> docs.selectObjs(query().select("id").orderByAsc("id")),
                "map", () -> docs.selectByMap(Map.of("tenant", 1))));
        selects.forEach((name, select) -> journal.note("PageHelper: " + name, () -> {
            PageHelper.startPage(2, 2, "id desc");
            PageInfo<?> page = new PageInfo<>(select.get());
            return page.getTotal() + " " + page.getList().stream().toList();
        }));
        journal.note("PageHelper: one", () -> {
            PageHelper.startPage(1, 1, "id desc");
            return docs.selectOne(null) + " " + docs.selectList(null).size();
        });
    }
}
