package io.sqlprovider.benchmark.contender;

import io.sqlprovider.benchmark.data.Account;
import io.sqlprovider.benchmark.data.AccountExample;
import io.sqlprovider.benchmark.data.Basket;
import io.sqlprovider.benchmark.data.Filter;
import io.sqlprovider.benchmark.data.Signup;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a SQL mapper can do besides. */
public interface Statements extends Reads {
    /** Reads one account with auto-commit off, as {@code openSession()} does. */
    Account byKeyWithoutAutoCommit(long id) throws SQLException;

    /** Reads one account through an annotation with three named arguments. */
    Account byArguments(long id, int minAge, String notIn) throws SQLException;

    /** Reads one account with a text that holds the key and the stamp. */
    Account glued(long id, long stamp) throws SQLException;

    /** Reads one account with a text that holds the stamp, and binds the key. */
    Account halfGlued(long id, long stamp) throws SQLException;

    List<Map<String, Object>> maps(int count) throws SQLException;

    List<Account> search(Filter filter) throws SQLException;

    /** Reads the 100 baskets that have this many lines. */
    List<Basket> baskets(int size) throws SQLException;

    int update(long id, String city, int visits) throws SQLException;

    /** Inserts seven columns, and sets the generated key. */
    int insert(Signup signup) throws SQLException;

    /** Reads one account with a text that is put together from the three conditions that are given. */
    Account byConditions(@Nullable Long id, @Nullable Integer minAge, @Nullable String notIn) throws SQLException;

    List<Account> byExample(AccountExample example) throws SQLException;

    /** Reads the first baskets, and the lines of each with a select of its own. */
    List<Basket> basketsOneByOne(int count) throws SQLException;

    /** Inserts seven columns of each in one batch and one transaction, and returns the number of rows. */
    int insertInBatch(List<Signup> signups) throws SQLException;
}
