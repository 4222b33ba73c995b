package io.sqlprovider.internal.base.database;

import io.sqlprovider.dialect.ConnectionRules;
import io.sqlprovider.dialect.DescribeRules;
import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.dialect.ErrorRules;
import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.dialect.ValueRules;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** The list of built-in profiles, and the choice between them and the dialect that a user configured. */
public final class Profiles {
    private static final Profile STANDARD = new Profile();

    /** To add a database, add its profile here. */
    private static final List<Profile> ALL = List.of(
            new DerbyProfile(),
            new DmProfile(),
            new H2Profile(),
            new HsqldbProfile(),
            new KingbaseProfile(),
            MySqlProfile.CONNECTOR_J,
            new OceanBaseMySqlProfile(true),
            new OceanBaseOracleProfile(),
            new OpenGaussProfile(),
            new OracleProfile(),
            new PostgreSqlProfile(),
            new SqliteProfile(),
            new SqlServerProfile(),
            new TiDbProfile(true),
            STANDARD);

    private static final Map<String, Profile> BY_PRODUCT = new HashMap<>();
    private static final Map<String, List<Profile>> BY_BORROWED_NAME = new HashMap<>();

    /** A user's dialect inherits rules by these names only. A name that is added here would change existing dialects. */
    private static final Set<String> INHERITED_NAMES = Set.of("H2", "MySQL", "MariaDB", "PostgreSQL", "SQLite");

    /** The pools and wrappers that have one URL. A subclass or a proxy of one may choose a database for each connection. */
    private static final Set<String> PLAIN_POOLS = Set.of(
            "com.alibaba.druid.pool.DruidDataSource",
            "com.alibaba.druid.spring.boot.autoconfigure.DruidDataSourceWrapper",
            "com.alibaba.druid.spring.boot3.autoconfigure.DruidDataSourceWrapper",
            "com.mchange.v2.c3p0.ComboPooledDataSource",
            "com.zaxxer.hikari.HikariDataSource",
            "io.sqlprovider.internal.read.DriverDataSource",
            "org.apache.commons.dbcp2.BasicDataSource",
            "org.apache.tomcat.dbcp.dbcp2.BasicDataSource",
            "org.apache.tomcat.jdbc.pool.DataSource",
            "org.springframework.jdbc.datasource.DriverManagerDataSource",
            "org.springframework.jdbc.datasource.SimpleDriverDataSource");

    private static final ClassValue<Boolean> OVERRIDES_FOR_CONNECTION = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return Stream.of(type.getMethods())
                    .anyMatch(method ->
                            method.getName().equals("forConnection") && method.getDeclaringClass() != Dialect.class);
        }
    };

    static {
        for (Profile profile : ALL) {
            profile.productNames().forEach(product -> BY_PRODUCT.put(product, profile));
            profile.borrowedNames().forEach(product -> BY_BORROWED_NAME
                    .computeIfAbsent(product, unused -> new ArrayList<>())
                    .add(profile));
        }
    }

    private Profiles() {}

    public static Profile standard() {
        return STANDARD;
    }

    /** Returns the built-in profile of a connection. It sends no SQL. */
    public static Profile detect(Connection connection) throws SQLException {
        DatabaseMetaData metaData = connection.getMetaData();
        String product = metaData.getDatabaseProductName();
        for (Profile borrower : BY_BORROWED_NAME.getOrDefault(product, List.of())) {
            if (borrower.isBehind(metaData)) {
                return borrower.forDriver(metaData);
            }
        }
        return BY_PRODUCT.getOrDefault(product, STANDARD).forDriver(metaData);
    }

    /** Returns the dialect to use on a connection. */
    public static Dialect choose(@Nullable Dialect configured, Connection connection) throws SQLException {
        return configured != null ? configured.forConnection(connection) : detect(connection);
    }

    /** Whether a dialect may have variants, so that SQL which was written without a connection is only a guess. */
    public static boolean mayVaryByDriver(Dialect configured) {
        return OVERRIDES_FOR_CONNECTION.get(configured.getClass());
    }

    /** Returns the dialect that answers a topic which the configured one may leave to the connection's profile. */
    public static Dialect answering(
            Function<Dialect, @Nullable Object> topic, @Nullable Dialect configured, Connection connection)
            throws SQLException {
        return choose(configured != null && topic.apply(configured) != null ? configured : null, connection);
    }

    public static ConnectionRules connections(@Nullable Dialect configured, Connection connection) throws SQLException {
        return Objects.requireNonNull(
                answering(Dialect::connections, configured, connection).connections());
    }

    public static DescribeRules describing(@Nullable Dialect configured, Connection connection) throws SQLException {
        Dialect answering =
                configured == null ? detect(connection) : answering(Dialect::describing, configured, connection);
        return Objects.requireNonNull(answering.describing());
    }

    /** Returns the syntax to assume before there is a connection. */
    public static Syntax syntax(@Nullable Dialect configured) {
        return configured == null ? Syntax.standard() : configured.syntax();
    }

    public static Dialect named(String name) {
        for (Profile profile : ALL) {
            if (Stream.concat(Stream.of(profile.name()), profile.productNames().stream())
                    .anyMatch(known -> lettersOf(known).equalsIgnoreCase(lettersOf(name)))) {
                return profile;
            }
        }
        throw new IllegalArgumentException("No built-in dialect is named '" + name + "'. There are " + ALL + ".");
    }

    private static String lettersOf(String name) {
        return name.replaceAll("[\\s_-]", "");
    }

    /** Returns the profile from which a user's dialect of this name inherits. */
    public static Dialect namesake(String name) {
        return INHERITED_NAMES.contains(name) ? BY_PRODUCT.getOrDefault(name, STANDARD) : STANDARD;
    }

    /** Whether all connections of a data source lead to the same database and schema. */
    public static boolean isPlain(DataSource dataSource, @Nullable Dialect configured) {
        String name = dataSource.getClass().getName();
        ConnectionRules own = configured == null ? null : configured.connections();
        return PLAIN_POOLS.contains(name)
                || (own != null && own.isPlainDataSource(name))
                || ALL.stream().anyMatch(profile -> profile.isPlainDataSource(name));
    }

    /** Whether a class belongs to some driver, which binds its objects itself. */
    public static boolean isDriverType(Class<?> type, @Nullable Dialect configured) {
        ValueRules own = configured == null ? null : configured.values();
        return (own != null && own.isDriverType(type)) || ALL.stream().anyMatch(profile -> profile.isDriverType(type));
    }

    /** Returns rules that ask the configured dialect, and then each profile, until one knows the failure. */
    public static ErrorRules errors(@Nullable Dialect configured) {
        return new ErrorRules() {
            @Override
            public @Nullable Meaning meaningOf(SQLException failure) {
                return firstAnswer(configured, errors -> errors.meaningOf(failure));
            }

            @Override
            public @Nullable SQLException restate(SQLException failure, String sql) {
                return firstAnswer(configured, errors -> errors.restate(failure, sql));
            }

            @Override
            public @Nullable String unknownColumn(SQLException failure) {
                return firstAnswer(configured, errors -> errors.unknownColumn(failure));
            }
        };
    }

    /** Returns the failure of a write, or one that says better what went wrong. */
    public static SQLException restate(SQLException failure, String sql, @Nullable Dialect configured) {
        return Objects.requireNonNullElse(errors(configured).restate(failure, sql), failure);
    }

    private static <T> @Nullable T firstAnswer(
            @Nullable Dialect configured, Function<ErrorRules, @Nullable T> question) {
        ErrorRules own = configured == null ? null : configured.errors();
        T answer = own == null ? null : question.apply(own);
        for (int i = 0; answer == null && i < ALL.size(); i++) {
            answer = question.apply(ALL.get(i));
        }
        return answer;
    }
}
