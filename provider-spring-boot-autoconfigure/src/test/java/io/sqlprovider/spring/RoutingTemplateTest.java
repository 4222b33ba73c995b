package io.sqlprovider.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.spring.bank.Accounts;
import io.sqlprovider.spring.bank.Bank;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import java.lang.reflect.Proxy;
import java.util.function.Function;

/** An application can choose a tenant's database in a template or a factory of its own. */
class RoutingTemplateTest {

    private Bank tenant;

    @DatabaseTest(Engine.H2)
    void mappersCallTheMethodsThatASubclassOverrides(TestDatabase db) {
        eachTenantGetsItsOwnRows(db, first -> new SqlSessionTemplate(first) {
            @Override
            public int insert(String id, Object parameter) {
                return new SqlSessionTemplate(tenant.factory()).insert(id, parameter);
            }

            @Override
            public <T> T selectOne(String id, Object parameter) {
                return new SqlSessionTemplate(tenant.factory()).selectOne(id, parameter);
            }
        });
    }

    @DatabaseTest(Engine.H2)
    void aSubclassCanChooseTheFactory(TestDatabase db) {
        eachTenantGetsItsOwnRows(db, first -> new SqlSessionTemplate(first) {
            @Override
            public SqlSessionFactory getSqlSessionFactory() {
                return tenant.factory();
            }
        });
    }

    @DatabaseTest(Engine.H2)
    void aFactoryCanStandForSeveral(TestDatabase db) {
        SqlSessionFactory routing = (SqlSessionFactory) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {SqlSessionFactory.class},
                (proxy, method, arguments) -> method.invoke(tenant.factory(), arguments));
        eachTenantGetsItsOwnRows(db, first -> new SqlSessionTemplate(routing));
    }

    private void eachTenantGetsItsOwnRows(TestDatabase db, Function<SqlSessionFactory, SqlSessionTemplate> template) {
        try (TestDatabase otherDb = TestDatabase.create(Engine.H2)) {
            Bank first = Bank.on(db);
            Bank other = Bank.on(otherDb);
            tenant = first;
            Accounts accounts = template.apply(first.factory()).getMapper(Accounts.class);
            accounts.open(1, "ann");

            tenant = other;
            accounts.open(2, "bob");
            other.rollBack(() -> accounts.open(3, "cy"));

            assertThat(accounts.find(1)).isNull();
            assertThat(Bank.committed(db)).containsExactly(1L);
            assertThat(Bank.committed(otherDb)).containsExactly(2L);
        }
    }
}
