package io.sqlprovider.peers.tk;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.crud.ConditionMapper;
import io.sqlprovider.crud.CrudMapper;
import io.sqlprovider.crud.Example;
import io.sqlprovider.crud.IdsMapper;
import io.sqlprovider.crud.MySqlMapper;
import io.sqlprovider.crud.Sqls;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.JdbcTransactionFactory;
import io.sqlprovider.session.RowBounds;
import io.sqlprovider.session.SqlSession;
import java.beans.Expression;
import java.util.Objects;
import javax.sql.DataSource;
import tk.mybatis.mapper.mapperhelper.MapperHelper;

/** One of the two libraries, called by method name, so that a scenario is written once. Closing it rolls back. */
record Side(Object mapper, Class<?> exampleType, Class<?> sqlsType, Class<?> boundsType, Runnable end)
        implements AutoCloseable {
    interface Ours extends CrudMapper<Item>, MySqlMapper<Item>, IdsMapper<Item>, ConditionMapper<Item> {}

    interface Theirs
            extends tk.mybatis.mapper.common.Mapper<Item>,
                    tk.mybatis.mapper.common.MySqlMapper<Item>,
                    tk.mybatis.mapper.common.IdsMapper<Item>,
                    tk.mybatis.mapper.common.ConditionMapper<Item>,
                    tk.mybatis.mapper.additional.idlist.IdListMapper<Item, Long> {}

    static Side ours(DataSource dataSource) {
        Configuration configuration =
                new Configuration(new Environment("test", new JdbcTransactionFactory(), dataSource));
        configuration.addMapper(Ours.class);
        SqlSession session = new SqlSessionFactoryBuilder().build(configuration).openSession();
        return new Side(session.getMapper(Ours.class), Example.class, Sqls.class, RowBounds.class, session::close);
    }

    static Side tk(DataSource dataSource) {
        var configuration = new org.apache.ibatis.session.Configuration(new org.apache.ibatis.mapping.Environment(
                "test", new org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory(), dataSource));
        configuration.addMapper(Theirs.class);
        new MapperHelper().processConfiguration(configuration);
        var session = new org.apache.ibatis.session.SqlSessionFactoryBuilder()
                .build(configuration)
                .openSession();
        return new Side(
                session.getMapper(Theirs.class),
                tk.mybatis.mapper.entity.Example.class,
                tk.mybatis.mapper.util.Sqls.class,
                org.apache.ibatis.session.RowBounds.class,
                session::close);
    }

    /** Calls the mapper. */
    Object call(String method, Object... arguments) {
        Object[] plain = new Chain(mapper).unwrap(arguments);
        for (var candidate : mapper.getClass().getInterfaces()[0].getMethods()) {
            if (candidate.getName().equals(method)) {
                try {
                    return candidate.invoke(mapper, plain);
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException(method + " failed", Objects.requireNonNullElse(e.getCause(), e));
                }
            }
        }
        throw new AssertionError("No method " + method);
    }

    Chain example() {
        return new Chain(exampleType).then("new", Item.class);
    }

    Chain builder() {
        return new Chain(exampleType).then("builder", Item.class);
    }

    Chain sqls() {
        return new Chain(sqlsType).then("custom");
    }

    Chain bounds(int offset, int limit) {
        return new Chain(boundsType).then("new", offset, limit);
    }

    @Override
    public void close() {
        end.run();
    }

    /** An object of either library. */
    record Chain(Object target) {
        Chain then(String method, Object... arguments) {
            try {
                return new Chain(new Expression(target, method, unwrap(arguments)).getValue());
            } catch (Exception e) {
                throw new AssertionError(method + " failed", e);
            }
        }

        Chain thenEach(String method, String... names) {
            return then(method, (Object) names);
        }

        private Object[] unwrap(Object[] arguments) {
            return java.util.Arrays.stream(arguments)
                    .map(each -> each instanceof Chain chain ? chain.target() : each)
                    .toArray();
        }
    }
}
