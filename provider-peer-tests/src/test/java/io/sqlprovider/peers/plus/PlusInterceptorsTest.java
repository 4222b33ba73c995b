package io.sqlprovider.peers.plus;

import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;

import com.baomidou.mybatisplus.extension.plugins.inner.TenantLineInnerInterceptor;
import io.sqlprovider.peers.migrated.BeforeAndAfter;
import io.sqlprovider.peers.plus.guard.WholeTableWrites;
import io.sqlprovider.peers.plus.unported.injector.OwnInjector;
import io.sqlprovider.peers.plus.unported.inner.OwnInnerInterceptor;
import io.sqlprovider.peers.plus.unported.permission.Permissions;
import io.sqlprovider.peers.plus.unported.subclass.OwnPaging;
import io.sqlprovider.peers.plus.unported.tenant.Tenants;
import io.sqlprovider.plus.spring.autoconfigure.MybatisPlusAutoConfiguration;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

class PlusInterceptorsTest {
    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void theWritesThatAreRefusedAreThoseThatMyBatisPlusRefuses(TestDatabase db) throws Exception {
        assertThat(BeforeAndAfter.assertSame(db, WholeTableWrites.class))
                .asInstanceOf(MAP)
                .containsEntry("delete from memo", "refused")
                .containsEntry("update where id = 1 or 1 = 1", "refused")
                .containsEntry("delete(null)", "refused")
                .containsEntry("in a batch", "refused")
                .containsEntry("delete where 1 = 1 and id = 1", "ran")
                .containsEntry("exempt mapper", "ran");
    }

    @Test
    void aTenantOrDataPermissionInterceptorIsMarkedAndDoesNotCompile() {
        assertMarkedAndBroken(Tenants.class, "TenantLineInnerInterceptor");
        assertMarkedAndBroken(Permissions.class, "DataPermissionInterceptor");
    }

    @Test
    void anApplicationsOwnInnerInterceptorOrInjectorIsMarkedAndDoesNotCompile() {
        assertMarkedAndBroken(OwnInnerInterceptor.class, "sealed");
        assertMarkedAndBroken(OwnPaging.class, "final");
        assertMarkedAndBroken(OwnInjector.class, "final");
    }

    @Test
    void aTenantInterceptorThatStillCompilesStopsTheStart() {
        try (AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext()) {
            context.registerBean(TenantLineInnerInterceptor.class);
            context.register(MybatisPlusAutoConfiguration.class);

            assertThatThrownBy(context::refresh).hasMessageContaining("InnerInterceptor of MyBatis-Plus itself");
        }
    }

    private static void assertMarkedAndBroken(Class<?> type, String complaint) {
        assertThatThrownBy(() -> BeforeAndAfter.migrated(type))
                .hasMessageContainingAll("does not compile after the recipe", complaint);
        assertThat(Path.of(
                        "target/migrated", type.getPackageName(), type.getName().replace('.', '/') + ".java"))
                .content()
                .contains("SQL Provider migration:", "docs/mybatis-plus.md");
    }
}
