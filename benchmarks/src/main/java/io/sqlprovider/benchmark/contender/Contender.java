package io.sqlprovider.benchmark.contender;

import java.util.List;
import javax.sql.DataSource;

/** Who is timed. */
public enum Contender {
    JDBC("JDBC"),
    PROVIDER("SQL Provider"),
    MYBATIS("MyBatis 3.5.19"),
    NEWER_MYBATIS("MyBatis 3.6.0"),
    JDBC_CLIENT("JdbcClient"),
    JDBI("Jdbi"),
    TK("tk.mybatis"),
    MYBATIS_PLUS("MyBatis-Plus 3.5.7"),
    PROVIDER_HIT("Hit in memory"),
    REDIS_HIT("Hit in Redis"),
    MYBATIS_HIT("Hit on MyBatis 3.5.19"),
    PROVIDER_INTERCEPTOR("With an `Interceptor`"),
    PROVIDER_PLUGIN("With an `@Intercepts` plugin"),
    MYBATIS_PLUGIN("MyBatis 3.5.19 with the plugin");

    private final String label;

    Contender(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The contender of which this one is a set-up, or else itself. */
    public Contender library() {
        return switch (this) {
            case PROVIDER_HIT, REDIS_HIT, PROVIDER_INTERCEPTOR, PROVIDER_PLUGIN -> PROVIDER;
            case TK, MYBATIS_PLUS, MYBATIS_HIT, MYBATIS_PLUGIN -> MYBATIS;
            default -> this;
        };
    }

    public Reads reads(DataSource pool) {
        return switch (this) {
            case JDBC_CLIENT -> new WithJdbcClient(pool);
            case JDBI -> new WithJdbi(pool);
            default -> statements(pool);
        };
    }

    public Statements statements(DataSource pool) {
        return switch (this) {
            case JDBC -> new WithJdbc(pool);
            case PROVIDER -> new WithProvider(pool);
            case MYBATIS -> new WithMyBatis(pool);
            case NEWER_MYBATIS -> (Statements) NewerMyBatis.create(WithMyBatis.class, List.of(DataSource.class), pool);
            case PROVIDER_INTERCEPTOR -> PassThrough.interceptor(pool);
            case PROVIDER_PLUGIN -> PassThrough.plugin(pool);
            case MYBATIS_PLUGIN -> PassThrough.pluginOnMyBatis(pool);
            default -> throw new IllegalArgumentException(label + " has no mapped statements");
        };
    }

    public Crud crud(DataSource pool) {
        return switch (this) {
            case JDBC -> new CrudWithJdbc(pool);
            case PROVIDER -> new CrudWithProvider(pool);
            case TK -> new CrudWithTk(pool);
            default -> throw new IllegalArgumentException(label + " generates no statements");
        };
    }

    public CachedReads cachedReads(DataSource pool) {
        return switch (this) {
            case PROVIDER_HIT -> WithProvider.cached(pool);
            case MYBATIS_HIT -> WithMyBatis.cached(pool);
            default -> throw new IllegalArgumentException(label + " has no cache in memory");
        };
    }

    public Plus plus(DataSource pool) {
        return switch (this) {
            case JDBC -> new PlusWithJdbc(pool);
            case PROVIDER -> new PlusWithProvider(pool);
            case MYBATIS_PLUS -> new PlusWithMyBatis(pool);
            default -> throw new IllegalArgumentException(label + " has no BaseMapper");
        };
    }
}
