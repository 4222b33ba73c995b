package io.sqlprovider.peers.helpers.app;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.sql.DataSource;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;

/** What a scenario saw, by name. */
final class Seen {
    static final String FOLDER = Seen.class.getPackageName().replace('.', '/') + "/";

    final Map<String, String> values = new LinkedHashMap<>();

    /** Notes what a step gives, or the class of what it throws. */
    void note(String name, Callable<?> step) {
        try {
            Object value = step.call();
            values.put(name, value instanceof Object[] array ? Arrays.deepToString(array) : String.valueOf(value));
        } catch (Exception e) {
            values.put(name, e.getClass().getSimpleName());
        }
    }

    void attempt(String name, Runnable step) {
        note(name, () -> {
            step.run();
            return "done";
        });
    }

    static Configuration configuration(DataSource dataSource) {
        return new Configuration(new Environment("test", new JdbcTransactionFactory(), dataSource));
    }
}
