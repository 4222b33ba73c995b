package io.sqlprovider.fuzz;

import io.sqlprovider.annotation.SelectProvider;
import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.sql.BoundSql;
import io.sqlprovider.sql.MappedStatement;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Renders any text as a provider's. It may be refused, but only by an exception of ours that says why. */
public final class PlaceholderFuzzer {
    private static final MappedStatement STATEMENT = statement();

    private PlaceholderFuzzer() {}

    interface Verbatim {
        @SelectProvider(Sql.class)
        String select(Map<String, Object> values);
    }

    /** Returns the input. */
    public static final class Sql {
        private Sql() {}

        public static String provideSql(Map<String, Object> values) {
            return (String) values.get("text");
        }
    }

    record Line(String name, int[] counts, Line next) {}

    private static MappedStatement statement() {
        Configuration configuration = new Configuration();
        configuration.setShrinkWhitespacesInSql(true);
        configuration.addMapper(Verbatim.class);
        return Factories.build(configuration).getConfiguration().getMappedStatement("select");
    }

    /** Jazzer instruments a class when it is loaded, which must not count as the time of an input. */
    public static void fuzzerInitialize() {
        fuzzerTestOneInput("<script><if test='a > 0'>#{a} ${s}</if></script>".getBytes(StandardCharsets.UTF_8));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        Map<String, Object> values = new HashMap<>(Map.of(
                "text",
                new String(input, StandardCharsets.UTF_8),
                "a",
                1,
                "s",
                "#{a} -- '",
                "list",
                List.of(1, 2),
                "line",
                new Line("pen", new int[] {1}, null)));
        try {
            BoundSql bound = STATEMENT.getBoundSql(values);
            if (!bound.getValues().isEmpty()
                    && bound.getSql().indexOf('?') < 0
                    && !values.get("text").toString().contains("Overrides")) {
                throw new AssertionError("A value has no mark");
            }
        } catch (PersistenceException e) {
            // The bare class wraps what nobody expected.
            if (e.getClass() == PersistenceException.class) {
                throw e;
            }
        }
    }
}
