package io.sqlprovider.benchmark.contender;

import io.sqlprovider.benchmark.data.Account;
import io.sqlprovider.benchmark.data.AccountExample;
import io.sqlprovider.benchmark.data.AccountRecord;
import io.sqlprovider.benchmark.data.Basket;
import io.sqlprovider.benchmark.data.Filter;
import io.sqlprovider.benchmark.data.Signup;
import java.util.List;
import java.util.Map;

/** The statements of the XML file that both mappers read. */
public interface AccountXml {
    List<Account> beans(int count);

    List<AccountRecord> records(int count);

    List<Map<String, Object>> maps(int count);

    List<Account> search(Filter filter);

    List<Basket> baskets(int size);

    int insert(Signup signup);

    List<Account> byExample(AccountExample example);

    List<Basket> basketsOneByOne(int count);

    int insertWithoutKey(Signup signup);
}
