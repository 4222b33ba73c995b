package io.sqlprovider.spring.cache;

import static io.sqlprovider.spring.cache.Instance.elsewhere;
import static io.sqlprovider.testkit.Engine.DERBY;
import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.HSQLDB;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.cache.CacheKeyPart;
import io.sqlprovider.session.ExecutorType;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.spring.SqlSessionFactoryBean;
import io.sqlprovider.spring.SqlSessionTemplate;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

class SpringCacheTest {
    private TestDatabase db;
    private Instance app;

    @BeforeEach
    void start(TestDatabase database) {
        db = database;
        db.executeScript(Instance.SCHEMA);
        app = Instance.alone(db);
    }

    @AfterEach
    void stop() {
        app.close();
        assertThat(TransactionSynchronizationManager.getResourceMap()).isEmpty();
    }

    private void restart(Supplier<Instance> next) {
        app.close();
        app = next.get();
    }

    private void commit(Runnable work) {
        app.transaction(Isolation.DEFAULT).executeWithoutResult(status -> work.run());
    }

    @DatabaseTest(H2)
    void cacheEnabledSwitchesTheCache() {
        for (boolean enabled : List.of(true, false)) {
            restart(() -> Instance.alone(db, "provider.configuration.cache-enabled=" + enabled));
            int before = app.reads.amount(1);
            db.execute("update stock set amount = amount + 1");

            assertThat(app.reads.amount(1)).isEqualTo(enabled ? before : before + 1);
        }
    }

    @DatabaseTest(H2)
    void viewsAreDeclaredInProperties() {
        db.execute("create view stock_view as select * from stock");
        restart(() -> Instance.alone(
                db,
                "provider.configuration.dependent-tables.stock=other,inner_view",
                "provider.configuration.dependent-tables.inner_view=stock_view"));
        app.reads.viewed(1);
        app.writes.set(1, 5);

        assertThat(app.reads.viewed(1)).isEqualTo(5);
    }

    @DatabaseTest
    void aTransactionPublishesWhatItReadAndVoidsWhatItWrote() {
        app.writes.set(1, 4);
        commit(() -> app.reads.amount(1));
        assertThat(app.isHit()).isTrue();

        commit(() -> app.batched().set(1, 5));
        assertThat(app.reads.amount(1)).isEqualTo(5);
        assertThat(app.isHit()).isTrue();
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB})
    void aSnapshotTakenBeforeTheFirstMapperCallIsNotShared() {
        TransactionTemplate unseen =
                new TransactionTemplate(new JdbcTransactionManager(app.context.getBean(DataSource.class)));
        unseen.setIsolationLevel(TransactionDefinition.ISOLATION_REPEATABLE_READ);
        for (TransactionTemplate snapshot : List.of(app.transaction(Isolation.REPEATABLE_READ), unseen)) {
            int old = app.writes.uncached(1);
            snapshot.executeWithoutResult(status -> {
                app.jdbc.execute("select * from stock");
                app.setElsewhere(old + 1);

                assertThat(app.reads.amount(1)).isEqualTo(old);
            });
            assertThat(app.reads.amount(1)).isEqualTo(old + 1);
        }
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB})
    void aHitIsNeitherOlderNorNewerThanTheSnapshot() {
        app.awaitHit();
        app.transaction(Isolation.REPEATABLE_READ).executeWithoutResult(status -> {
            assertThat(app.reads.amount(1)).isZero();
            app.setElsewhere(1);
            assertThat(app.reads.joined(1)).isZero();
        });
        app.transaction(Isolation.REPEATABLE_READ).executeWithoutResult(status -> {
            app.jdbc.execute("select * from stock");
            app.setElsewhere(2);
            elsewhere(() -> app.reads.amount(1));
            assertThat(app.reads.amount(1)).isOne();
        });
        app.transaction(Isolation.READ_COMMITTED)
                .executeWithoutResult(status -> assertThat(app.isHit()).isTrue());
    }

    @DatabaseTest({POSTGRESQL, MARIADB})
    void aSnapshotThatSpringHoldsWithoutATransactionIsKeptAndNotShared() {
        restart(() -> Instance.alone(
                db,
                "spring.datasource.hikari.auto-commit=false",
                "spring.datasource.hikari.transaction-isolation=TRANSACTION_REPEATABLE_READ"));
        TransactionTemplate scope = app.transaction(Isolation.DEFAULT);
        for (Propagation propagation : List.of(Propagation.SUPPORTS, Propagation.NOT_SUPPORTED, Propagation.NEVER)) {
            scope.setPropagationBehavior(propagation.value());
            int old = app.reads.amount(1);
            scope.executeWithoutResult(status -> {
                app.jdbc.execute("select * from stock");
                app.setElsewhere(old + 1);
                elsewhere(() -> app.reads.amount(1));
                assertThat(app.reads.amount(1)).isEqualTo(old);
            });
            assertThat(app.reads.amount(1)).isEqualTo(old + 1);
            assertThat(app.isHit()).isTrue();
        }
    }

    @DatabaseTest(POSTGRESQL)
    void aTransactionMaySetItsOwnSearchPath() {
        app.awaitHit();
        try (TestDatabase other = TestDatabase.create(POSTGRESQL)) {
            other.executeScript(Instance.SCHEMA + "; update stock set amount = 7");
            commit(() -> {
                app.jdbc.execute("set local search_path = " + other.value(String.class, "select current_schema"));
                assertThat(app.reads.amount(1)).isEqualTo(7);
            });
        }
        assertThat(app.reads.amount(1)).isZero();
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB, DERBY})
    void thePrimaryNeverGetsAReplicasRows() {
        try (TestDatabase replica = TestDatabase.create(db.engine())) {
            replica.executeScript(Instance.SCHEMA);
            LazyConnectionDataSourceProxy both = new LazyConnectionDataSourceProxy(db.dataSource());
            both.setReadOnlyDataSource(replica.dataSource());
            restart(() -> new Instance(db, context -> context.registerBean(DataSource.class, () -> both)));
            app.writes.set(1, 5);
            TransactionTemplate readOnly = app.transaction(Isolation.DEFAULT);
            readOnly.setReadOnly(true);
            readOnly.executeWithoutResult(
                    status -> assertThat(app.reads.amount(1)).isZero());
            assertThat(app.reads.amount(1)).isEqualTo(5);
        }
    }

    @DatabaseTest(H2)
    void aKeyPartBeanSeparatesEntries() {
        AtomicInteger tenant = new AtomicInteger();
        restart(() -> new Instance(db, context -> context.registerBean(CacheKeyPart.class, () -> tenant::get)));
        app.awaitHit();
        tenant.set(1);
        assertThat(app.isHit()).isFalse();
        tenant.set(0);
        assertThat(app.isHit()).isTrue();
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB, DERBY})
    void rowsThatAreRolledBackAreNotSharedWhoeverWroteThem() {
        Consumer<TransactionTemplate> writeReadAndRollBack = template -> template.executeWithoutResult(status -> {
            app.jdbc.update("update stock set amount = 9");
            assertThat(app.reads.amount(1)).isEqualTo(9);
            status.setRollbackOnly();
        });
        TransactionTemplate nested = app.transaction(Isolation.DEFAULT);
        nested.setPropagationBehavior(TransactionDefinition.PROPAGATION_NESTED);

        writeReadAndRollBack.accept(app.transaction(Isolation.DEFAULT));
        commit(() -> writeReadAndRollBack.accept(nested));

        assertThat(app.reads.amount(1)).isZero();
    }

    @DatabaseTest(POSTGRESQL)
    void aCommitThatFailsPublishesNothing() {
        db.execute("create table once (id int unique deferrable initially deferred)");

        assertThatThrownBy(() -> commit(() -> {
                    app.jdbc.update("update stock set amount = 9; insert into once values (1), (1)");
                    app.reads.amount(1);
                }))
                .hasMessageContaining("commit");
        assertThat(app.reads.amount(1)).isZero();
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB, DERBY})
    void anInnerTransactionsCommitIsSeenWhileTheOuterGoesOn() {
        TransactionTemplate inner = app.transaction(Isolation.DEFAULT);
        inner.setPropagationBehavior(TransactionDefinition.PROPAGATION_REQUIRES_NEW);
        commit(() -> {
            app.reads.amount(1);
            inner.executeWithoutResult(status -> app.writes.set(1, 5));
            assertThat(elsewhere(() -> app.reads.amount(1))).isEqualTo(5);
        });

        assertThat(app.reads.amount(1)).isEqualTo(5);
    }

    @DatabaseTest({H2, POSTGRESQL, HSQLDB})
    void afterCommitCallbacksSeeTheCommitAndTheirOwnWritesAreNotMissed() {
        app.awaitHit();
        List<Integer> seen = new ArrayList<>();
        commit(() -> {
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                @Override
                public void afterCommit() {
                    seen.add(elsewhere(() -> app.reads.amount(1)));
                    app.writes.set(1, 6);
                }

                @Override
                public void afterCompletion(int status) {
                    seen.add(elsewhere(() -> app.reads.amount(1)));
                }
            });
            app.writes.set(1, 5);
        });

        assertThat(seen).containsExactly(5, 5);
        // Spring commits the callback's write when it switches auto-commit back on.
        assertThat(app.reads.amount(1)).isEqualTo(6);
    }

    @DatabaseTest(H2)
    void aWriteFromInsideAnotherDatabasesTransactionIsNotMissed() {
        try (TestDatabase other = TestDatabase.create(H2)) {
            JdbcTransactionManager otherManager = (JdbcTransactionManager) app.context
                    .getBeanFactory()
                    .initializeBean(new JdbcTransactionManager(other.dataSource()), "otherManager");
            commit(() -> {
                new TransactionTemplate(otherManager).executeWithoutResult(status -> app.writes.set(1, 5));
                assertThat(elsewhere(() -> app.reads.amount(1))).isZero();
            });
        }
        assertThat(app.reads.amount(1)).isEqualTo(5);
    }

    @DatabaseTest(H2)
    void aTransactionSeesWhatASessionOfItsOwnWrote() {
        app.awaitHit();
        commit(() -> {
            try (SqlSession session = app.factory.openSession(ExecutorType.BATCH)) {
                session.getMapper(Instance.Writes.class).set(1, 5);
                session.commit();
            }
            assertThat(app.reads.amount(1)).isEqualTo(5);
            assertThat(elsewhere(() -> app.reads.amount(1))).isZero();
        });

        assertThat(app.reads.amount(1)).isEqualTo(5);
        assertThat(app.isHit()).isTrue();
    }

    @DatabaseTest(H2)
    void theWritesOfAnotherFactoryBeanAreHeardOf() throws Exception {
        SqlSessionFactoryBean bean = new SqlSessionFactoryBean();
        bean.setDataSource(db.dataSource());
        SqlSessionFactory other =
                (SqlSessionFactory) app.context.getBeanFactory().initializeBean(bean.getObject(), "other");
        other.getConfiguration().addMapper(Instance.Writes.class);
        app.awaitHit();
        new SqlSessionTemplate(other).getMapper(Instance.Writes.class).set(1, 5);

        assertThat(app.reads.amount(1)).isEqualTo(5);
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB, HSQLDB, DERBY})
    void aRoutingDataSourceKeepsItsDatabasesApartBehindAnyProxy() {
        AtomicInteger tenant = new AtomicInteger();
        AbstractRoutingDataSource routing = new AbstractRoutingDataSource() {
            @Override
            protected Object determineCurrentLookupKey() {
                return tenant.get();
            }
        };
        try (TestDatabase other = TestDatabase.create(db.engine())) {
            other.executeScript(Instance.SCHEMA + "; update stock set amount = 7");
            routing.setTargetDataSources(Map.of(0, db.dataSource(), 1, other.dataSource()));
            routing.afterPropertiesSet();
            restart(() -> new Instance(
                    db,
                    context -> context.registerBean(
                            DataSource.class,
                            () -> new LazyConnectionDataSourceProxy(
                                    (DataSource) new ProxyFactory(routing).getProxy()))));
            List<Integer> amounts = new ArrayList<>();
            for (int each : List.of(0, 1, 0, 1)) {
                tenant.set(each);
                amounts.add(app.reads.amount(1));
            }

            assertThat(amounts).containsExactly(0, 7, 0, 7);
            assertThat(app.hits()).isEqualTo(2);
        }
    }
}
