package io.sqlprovider.compat.plugin;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.annotation.Insert;
import io.sqlprovider.annotation.ResultType;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.crud.CrudMapper;
import io.sqlprovider.page.Page;
import io.sqlprovider.page.PageRequest;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.JdbcTransactionFactory;
import io.sqlprovider.session.ResultHandler;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.TestDatabase;
import java.util.List;
import java.util.stream.Stream;

/** CRUD, and a select of each shape. */
public interface Accounts extends CrudMapper<Account> {
    @Select("select * from account order by id")
    List<Account> all();

    @Select("select * from account order by id")
    Page<Account> page(PageRequest page);

    @Select("select * from account order by id")
    Stream<Account> stream();

    @Select("select * from account order by id")
    @ResultType(Account.class)
    void each(ResultHandler<Account> handler);

    @Insert("insert into account (secret) values (#{secret})")
    int add(Account account);

    /** Makes the table with the secrets a, b and c, and a factory with these interceptors. */
    static SqlSessionFactory open(TestDatabase db, io.sqlprovider.plugin.Interceptor... interceptors) {
        db.dropTable("account");
        db.execute(
                "create table account (id {identity}, secret varchar(20), author varchar(20), version int)",
                "insert into account (secret, version) values ('a', 1), ('b', 1), ('c', 1)");
        Configuration configuration =
                new Configuration(new Environment("test", new JdbcTransactionFactory(), db.dataSource()));
        configuration.addMapper(Accounts.class);
        Stream.of(interceptors).forEach(configuration::addInterceptor);
        return new SqlSessionFactoryBuilder().build(configuration);
    }
}
