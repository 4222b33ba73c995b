package io.sqlprovider.compat.plugin;

import static io.sqlprovider.testkit.Engine.H2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.session.SqlSession;
import io.sqlprovider.spring.autoconfigure.ProviderAutoConfiguration;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import javax.sql.DataSource;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** Plugins as beans of a Spring Boot application. */
class PluginBeansTest {
    private static AnnotationConfigApplicationContext start(TestDatabase db, Interceptor... plugins) {
        Accounts.open(db);
        AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
        context.registerBean(DataSource.class, db::dataSource);
        for (int i = 0; i < plugins.length; i++) {
            Interceptor plugin = plugins[i];
            context.registerBean("plugin" + i, Interceptor.class, () -> plugin);
        }
        context.register(ProviderAutoConfiguration.class);
        context.refresh();
        return context;
    }

    @DatabaseTest(H2)
    void theLastBeanIsTheOutermost(TestDatabase db) {
        try (AnnotationConfigApplicationContext context = start(
                db,
                new On.Query(On.masking(secret -> secret + "1")),
                new On.Query(On.masking(secret -> secret + "2")))) {
            SqlSession session = context.getBean(SqlSession.class);
            session.getConfiguration().addMapper(Accounts.class);
            assertThat(session.getMapper(Accounts.class).all()).hasToString("[a12, b12, c12]");
        }
    }

    @DatabaseTest(H2)
    void anUnsupportedSignatureStopsTheApplication(TestDatabase db) {
        assertThatThrownBy(() -> start(db, new PluginStartTest.OnBatch()))
                .hasMessageContaining("StatementHandler.batch(Statement)");
    }
}
