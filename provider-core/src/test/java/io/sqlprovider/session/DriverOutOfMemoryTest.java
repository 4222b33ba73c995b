package io.sqlprovider.session;

import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.annotation.Select;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** A driver that runs out of memory leaves the rest of the server's answer unread, so its connection must not be reused. */
class DriverOutOfMemoryTest {
    interface Numbers {
        @Select("select 1")
        List<Integer> all();
    }

    @DatabaseTest({POSTGRESQL, MARIADB})
    void theConnectionIsAbortedAlsoWhenTheDriverWrapsTheError(TestDatabase db) throws SQLException {
        assertThat(survives(db, new OutOfMemoryError("refused"))).isFalse();
        assertThat(survives(db, new SQLException("refused", new OutOfMemoryError())))
                .isFalse();
    }

    @DatabaseTest({POSTGRESQL, MARIADB})
    void anyOtherFailureLeavesTheConnectionOpen(TestDatabase db) throws SQLException {
        assertThat(survives(db, new SQLException("refused"))).isTrue();
    }

    private static boolean survives(TestDatabase db, Throwable failure) throws SQLException {
        SqlSessionFactory factory = Factories.on(db, configuration -> {}, Numbers.class);
        try (Connection connection = DriverManager.getConnection(db.url(), db.username(), db.password())) {
            SqlSession session = factory.openSession(failing(connection, Connection.class, failure));
            assertThatThrownBy(() -> session.getMapper(Numbers.class).all()).hasStackTraceContaining("refused");
            return connection.isValid(5);
        }
    }

    /** Wraps a connection or a statement, so that executing any SQL throws. */
    private static <T> T failing(Object target, Class<T> type, Throwable failure) {
        ClassLoader loader = DriverOutOfMemoryTest.class.getClassLoader();
        return type.cast(Proxy.newProxyInstance(loader, new Class<?>[] {type}, (proxy, method, arguments) -> {
            if (method.getName().startsWith("execute")) {
                throw failure;
            }
            try {
                Object result = method.invoke(target, arguments);
                return result instanceof Statement ? failing(result, method.getReturnType(), failure) : result;
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        }));
    }
}
