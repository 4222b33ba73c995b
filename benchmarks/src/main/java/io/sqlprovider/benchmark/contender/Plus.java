package io.sqlprovider.benchmark.contender;

import io.sqlprovider.benchmark.data.Account;
import io.sqlprovider.benchmark.data.Signup;
import java.sql.SQLException;
import java.util.List;

/** The common calls of a MyBatis-Plus application. The database generates the keys, and the inserts set them. */
public interface Plus {
    Account selectById(long id) throws SQLException;

    /** Reads, by key, the accounts in a range of keys that are in a city, are at least of an age and do not have a name. */
    List<Account> selectList(long from, long to, String city, int minAge, String notNamed) throws SQLException;

    /** Counts the accounts in a range of keys, and reads one page of them, by key. The first page is 1. */
    Paged selectPage(long from, long to, int page, int size) throws SQLException;

    int insert(Signup signup) throws SQLException;

    /** Inserts all in one transaction. */
    void saveBatch(List<Signup> signups) throws SQLException;

    /** A page, and the number of rows on all pages. */
    record Paged(long total, List<Account> records) {}
}
