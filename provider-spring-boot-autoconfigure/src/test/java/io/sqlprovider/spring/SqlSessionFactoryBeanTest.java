package io.sqlprovider.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.Environment;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.spring.bank.Accounts;
import io.sqlprovider.spring.bank.Bank;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;

class SqlSessionFactoryBeanTest {
    private final DataSource orders = new DriverManagerDataSource("jdbc:h2:mem:orders");
    private final DataSource archive = new DriverManagerDataSource("jdbc:h2:mem:archive");
    private final Configuration configuration = new Configuration();

    private SqlSessionFactory factoryOn(DataSource dataSource) throws Exception {
        SqlSessionFactoryBean bean = new SqlSessionFactoryBean();
        bean.setDataSource(dataSource);
        bean.setConfiguration(configuration);
        return bean.getObject();
    }

    private static String databaseOf(SqlSessionFactory factory) throws Exception {
        try (var session = factory.openSession()) {
            return session.getConnection().getCatalog();
        }
    }

    @Test
    void aConfigurationIsRefusedForASecondDataSource() throws Exception {
        SqlSessionFactory first = factoryOn(orders);

        assertThatThrownBy(() -> factoryOn(archive))
                .isInstanceOf(BuilderException.class)
                .hasMessageContaining("Give each bean a new Configuration");
        assertThat(databaseOf(first)).isEqualTo("ORDERS");
    }

    @Test
    void beansOnOneDataSourceMayShareAConfiguration() throws Exception {
        SqlSessionFactory first = factoryOn(orders);

        assertThat(databaseOf(factoryOn(orders))).isEqualTo("ORDERS");
        assertThat(databaseOf(factoryOn(new TransactionAwareDataSourceProxy(orders))))
                .isEqualTo("ORDERS");
        assertThat(databaseOf(first)).isEqualTo("ORDERS");
    }

    @Test
    void theBeansDataSourceReplacesOneThatTheConfigurationBrings() throws Exception {
        configuration.setEnvironment(new Environment("own", new SpringManagedTransactionFactory(), archive));

        assertThat(databaseOf(factoryOn(orders))).isEqualTo("ORDERS");
    }

    @ParameterizedTest
    @ValueSource(strings = {"io/sqlprovider/spring/bank", "/io/sqlprovider/spring/bank/", "io/sqlprovider/**/bank"})
    void aPackageMayBeWrittenAsAFolder(String folder) throws Exception {
        SqlSessionFactoryBean bean = new SqlSessionFactoryBean();
        bean.setDataSource(orders);
        bean.setTypeAliasesPackage(folder);
        MapperScannerConfigurer scanner = new MapperScannerConfigurer();
        scanner.setBasePackage(folder);
        SqlSessionFactory factory = bean.getObject();

        assertThat(factory.getConfiguration().getTypeAliasRegistry().resolveAlias("bank"))
                .isEqualTo(Bank.class);
        try (GenericApplicationContext context = new GenericApplicationContext()) {
            context.registerBean(SqlSessionFactory.class, () -> factory);
            context.registerBean(MapperScannerConfigurer.class, () -> scanner);
            context.refresh();
            assertThat(context.getBeanNamesForType(Accounts.class)).hasSize(1);
        }
    }
}
