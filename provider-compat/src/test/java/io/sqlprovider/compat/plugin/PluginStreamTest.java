package io.sqlprovider.compat.plugin;

import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.exception.PersistenceException;
import io.sqlprovider.session.DefaultObjectFactory;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A stream is read into memory only for a plugin that looks at its results. */
class PluginStreamTest {
    private static final int ROWS = 3 * 1024;

    /** Counts the objects that the engine makes. */
    private static final class Counting extends DefaultObjectFactory {
        private static final long serialVersionUID = 1L;
        private int made;

        @Override
        public <T> T create(Class<T> type) {
            made++;
            return super.create(type);
        }
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void pluginsThatOnlyPassTheResultsOnLeaveAStreamAStream(TestDatabase db) {
        On.Work proceed = Invocation::proceed;
        SqlSessionFactory factory = Accounts.open(
                db, new On.Query(proceed), new On.StatementQuery(proceed), new On.HandleResultSets(proceed));
        for (int rows = 3; rows < ROWS; rows *= 2) {
            db.execute("insert into account (secret) select secret from account");
        }
        Counting objects = new Counting();
        factory.getConfiguration().setObjectFactory(objects);
        try (SqlSession session = factory.openSession();
                Stream<Account> stream = session.getMapper(Accounts.class).stream()) {
            Iterator<Account> results = stream.iterator();
            results.next();
            assertThat(objects.made).isBetween(1, ROWS / 10);
            results.forEachRemaining(account -> {});
            assertThat(objects.made).isEqualTo(ROWS);
        }
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void aPluginMayAnswerAStreamItselfOrFailWithNothingLeftOpen(TestDatabase db) {
        On.Work own = invocation -> List.of(Account.of("own"));
        On.Work failing = invocation -> {
            invocation.proceed();
            throw new IllegalStateException("refused");
        };
        for (Function<On.Work, On> on :
                List.<Function<On.Work, On>>of(On.Query::new, On.StatementQuery::new, On.HandleResultSets::new)) {
            try (SqlSession session = Accounts.open(db, on.apply(own)).openSession()) {
                assertThat(session.getMapper(Accounts.class).stream())
                        .map(String::valueOf)
                        .containsExactly("own");
            }
            try (SqlSession session = Accounts.open(db, on.apply(failing)).openSession()) {
                assertThatThrownBy(session.getMapper(Accounts.class)::stream)
                        .isInstanceOf(PersistenceException.class)
                        .hasRootCauseMessage("refused");
                assertThat(db.openResources()).hasSizeLessThan(2);
            }
        }
    }

    /** ArrayList's methods read its fields, so one that is not overridden would find an unread stream empty. */
    @DatabaseTest(H2)
    void theListOfAStreamOverridesEveryMethodThatReadsAnArrayList(TestDatabase db) {
        List<String> inherited = new ArrayList<>();
        On inspector = new On.Query(invocation -> {
            Object results = invocation.proceed();
            Stream.of(results.getClass().getMethods())
                    .filter(method -> method.getDeclaringClass() == ArrayList.class)
                    .map(Method::getName)
                    .forEach(inherited::add);
            return results;
        });
        try (SqlSession session = Accounts.open(db, inspector).openSession()) {
            assertThat(session.getMapper(Accounts.class).stream()).hasSize(3);
        }
        // The first two do not concern the elements, and the others, of Java 21, only call add.
        assertThat(inherited).isNotEmpty().isSubsetOf("trimToSize", "ensureCapacity", "addFirst", "addLast");
    }
}
