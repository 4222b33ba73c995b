package io.sqlprovider.plus.annotation;

import org.jspecify.annotations.Nullable;

/** The databases that MyBatis-Plus has a name for. A name here does not mean that SQL Provider has a dialect for it. */
public enum DbType {
    /** MySQL. */
    MYSQL("mysql", "MySQL", Family.MYSQL),
    /** MariaDB. */
    MARIADB("mariadb", "MariaDB", Family.MYSQL),
    /** Oracle 11g and earlier. */
    ORACLE("oracle", "Oracle 11g and earlier", Family.ORACLE),
    /** PolarDB. */
    POLARDB("polardb", "PolarDB", Family.ORACLE),
    /** Oracle 12c and later. */
    ORACLE_12C("oracle12c", "Oracle 12c and later", Family.NONE),
    /** Db2. */
    DB2("db2", "Db2", Family.NONE),
    /** H2. */
    H2("h2", "H2", Family.POSTGRESQL),
    /** HSQLDB. */
    HSQL("hsql", "HSQLDB", Family.POSTGRESQL),
    /** SQLite. */
    SQLITE("sqlite", "SQLite", Family.POSTGRESQL),
    /** PostgreSQL. */
    POSTGRE_SQL("postgresql", "PostgreSQL", Family.POSTGRESQL),
    /** SQL Server 2005. */
    SQL_SERVER2005("sqlserver2005", "SQL Server 2005", Family.NONE),
    /** SQL Server. */
    SQL_SERVER("sqlserver", "SQL Server", Family.NONE),
    /** Dameng. */
    DM("dm", "Dameng", Family.ORACLE),
    /** XuguDB. */
    XU_GU("xugu", "XuguDB", Family.MYSQL),
    /** KingbaseES. */
    KINGBASE_ES("kingbasees", "KingbaseES", Family.POSTGRESQL),
    /** Apache Phoenix. */
    PHOENIX("phoenix", "Apache Phoenix", Family.POSTGRESQL),
    /** GaussDB 100. */
    GAUSS("zenith", "GaussDB 100", Family.ORACLE),
    /** GaussDB. */
    GAUSS_DB("gaussDB", "GaussDB", Family.NONE),
    /** ClickHouse. */
    CLICK_HOUSE("clickhouse", "ClickHouse", Family.MYSQL),
    /** GBase 8a. */
    GBASE("gbase", "GBase 8a", Family.MYSQL),
    /** GBase 8s. */
    GBASE_8S("gbase-8s", "GBase 8s", Family.NONE),
    /** GBase 8s, by its driver's name. */
    GBASEDBT("gbasedbt", "GBase 8s, by its driver's name", Family.NONE),
    /** GBase 8s, by its product name. */
    GBASE_INFORMIX("gbase 8s", "GBase 8s, by its product name", Family.NONE),
    /** GBase 8s in PostgreSQL mode. */
    GBASE8S_PG("gbase8s-pg", "GBase 8s in PostgreSQL mode", Family.POSTGRESQL),
    /** GBase 8c. */
    GBASE_8C("gbase8c", "GBase 8c", Family.POSTGRESQL),
    /** SinoDB. */
    SINODB("sinodb", "SinoDB", Family.NONE),
    /** ShenTong. */
    OSCAR("oscar", "ShenTong", Family.MYSQL),
    /** Sybase ASE. */
    SYBASE("sybase", "Sybase ASE", Family.NONE),
    /** OceanBase. */
    OCEAN_BASE("oceanbase", "OceanBase", Family.MYSQL),
    /** Firebird. */
    FIREBIRD("Firebird", "Firebird", Family.NONE),
    /** HighGo. */
    HIGH_GO("highgo", "HighGo", Family.POSTGRESQL),
    /** CUBRID. */
    CUBRID("cubrid", "CUBRID", Family.MYSQL),
    /** SUNDB. */
    SUNDB("sundb", "SUNDB", Family.MYSQL),
    /** SAP HANA. */
    SAP_HANA("hana", "SAP HANA", Family.POSTGRESQL),
    /** Apache Impala. */
    IMPALA("impala", "Apache Impala", Family.POSTGRESQL),
    /** Vertica. */
    VERTICA("vertica", "Vertica", Family.POSTGRESQL),
    /** XCloud. */
    XCloud("xcloud", "XCloud", Family.NONE),
    /** Amazon Redshift. */
    REDSHIFT("redshift", "Amazon Redshift", Family.POSTGRESQL),
    /** openGauss. */
    OPENGAUSS("openGauss", "openGauss", Family.POSTGRESQL),
    /** TDengine. */
    TDENGINE("TDengine", "TDengine", Family.POSTGRESQL),
    /** Informix. */
    INFORMIX("informix", "Informix", Family.NONE),
    /** UXDB. */
    UXDB("uxdb", "UXDB", Family.POSTGRESQL),
    /** Lealone. */
    LEALONE("lealone", "Lealone", Family.POSTGRESQL),
    /** Trino. */
    TRINO("trino", "Trino", Family.NONE),
    /** Presto. */
    PRESTO("presto", "Presto", Family.NONE),
    /** Apache Derby. */
    DERBY("derby", "Apache Derby", Family.NONE),
    /** Vastbase. */
    VASTBASE("vastbase", "Vastbase", Family.POSTGRESQL),
    /** GoldenDB. */
    GOLDENDB("goldendb", "GoldenDB", Family.MYSQL),
    /** DuckDB. */
    DUCKDB("duckdb", "DuckDB", Family.POSTGRESQL),
    /** YashanDB. */
    YASDB("yasdb", "YashanDB", Family.MYSQL),
    /** Apache Hive. */
    HIVE2("hive2", "Apache Hive", Family.NONE),
    /** Any other database. */
    OTHER("other", "Any other database", Family.NONE);

    private final String db;
    private final String description;
    private final Family family;

    DbType(String db, String description, Family family) {
        this.db = db;
        this.description = description;
        this.family = family;
    }

    /** Returns the database of a {@linkplain #getDb short name} in any case, or {@link #OTHER}. */
    public static DbType getDbType(@Nullable String name) {
        for (DbType type : values()) {
            if (type.db.equalsIgnoreCase(name)) {
                return type;
            }
        }
        return OTHER;
    }

    /** Returns the short name, such as {@code postgresql}. */
    public String getDb() {
        return db;
    }

    /** Returns the product's name. */
    public String getDesc() {
        return description;
    }

    /** Returns whether the database limits rows as MySQL does. */
    public boolean mysqlSameType() {
        return family == Family.MYSQL;
    }

    /** Returns whether the database limits rows as Oracle 11g does. */
    public boolean oracleSameType() {
        return family == Family.ORACLE;
    }

    /** Returns whether the database limits rows as PostgreSQL does. */
    public boolean postgresqlSameType() {
        return family == Family.POSTGRESQL;
    }

    private enum Family {
        MYSQL,
        ORACLE,
        POSTGRESQL,
        NONE
    }
}
