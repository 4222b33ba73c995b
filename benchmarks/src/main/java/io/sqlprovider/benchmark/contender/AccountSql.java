package io.sqlprovider.benchmark.contender;

/** The providers of both mappers, and the texts of the other contenders. */
public final class AccountSql {
    static final String COLUMNS = "id, name, email, age, balance, active, created, city, score, visits";
    static final String SELECT = "select " + COLUMNS + " from account";
    static final String BY_KEY = SELECT + " where id = ?";
    static final String FIRST = SELECT + " where id <= ? order by id";
    static final String BY_ARGUMENTS = SELECT + " where id = #{id} and age >= #{minAge} and city <> #{notIn}";
    static final String UPDATE = "update signup set city = #{city}, visits = #{visits} where id = #{id}";

    private AccountSql() {}

    public static String byKey() {
        return SELECT + " where id = #{id}";
    }

    public static String glued(long id, long stamp) {
        return SELECT + " where id = " + id + " and visits > -" + stamp;
    }

    public static String halfGlued(long id, long stamp) {
        return SELECT + " where id = #{id} and visits > -" + stamp;
    }
}
