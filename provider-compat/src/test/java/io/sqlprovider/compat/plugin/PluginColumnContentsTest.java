package io.sqlprovider.compat.plugin;

import static io.sqlprovider.testkit.Engine.H2;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.compat.executor.ParameterHandler;
import io.sqlprovider.compat.executor.StatementHandler;
import io.sqlprovider.crud.CrudMapper;
import io.sqlprovider.entity.ColumnType;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import io.sqlprovider.type.BaseTypeHandler;
import io.sqlprovider.type.JdbcType;
import jakarta.persistence.Id;
import jakarta.persistence.Transient;
import jakarta.persistence.Version;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;

/** A plugin that encrypts what is inside an entity's columns, during a call that takes several statements. */
class PluginColumnContentsTest {
    private static final String ENCRYPTED_ONCE = "xp [xc] {k=xn} [xt] 1";

    public static class Contact {
        public String phone = "p";
    }

    public record Details(
            Contact contact, List<String> cards, Map<String, String> notes, Set<String> tags, int[] pins) {}

    public static class AsText extends BaseTypeHandler<Details> {
        @Override
        public void setNonNullParameter(PreparedStatement statement, int index, Details details, JdbcType jdbcType)
                throws SQLException {
            statement.setString(
                    index,
                    "%s %s %s %s %d"
                            .formatted(
                                    details.contact.phone,
                                    details.cards,
                                    details.notes,
                                    details.tags,
                                    details.pins[0]));
        }

        @Override
        public Details getNullableResult(ResultSet rows, String column) {
            throw new AssertionError("These tests only write");
        }

        @Override
        public Details getNullableResult(ResultSet rows, int column) {
            throw new AssertionError("These tests only write");
        }

        @Override
        public Details getNullableResult(CallableStatement call, int index) {
            throw new AssertionError("These tests only write");
        }
    }

    public static class Client {
        @Id
        public Long id;

        @ColumnType(typeHandler = AsText.class)
        public Details details = new Details(
                new Contact(),
                Arrays.asList(new String[] {"c"}),
                new LinkedHashMap<>(Map.of("k", "n")),
                new LinkedHashSet<>(Set.of("t")),
                new int[1]);

        @Version
        public Integer version = 1;

        /** Is no column, and so is left alone. */
        @Transient
        public List<String> journal = new ArrayList<>();

        static Client of(long id) {
            Client client = new Client();
            client.id = id;
            return client;
        }

        void encrypt() {
            details.contact.phone = "x" + details.contact.phone;
            details.cards.replaceAll(card -> "x" + card);
            details.notes.replaceAll((key, note) -> "x" + note);
            String tag = details.tags.iterator().next();
            details.tags.remove(tag);
            details.tags.add("x" + tag);
            details.pins[0]++;
            journal.add("seen");
        }
    }

    interface Clients extends CrudMapper<Client> {}

    private static SqlSession open(TestDatabase db, On... plugins) {
        db.dropTable("client");
        db.execute("create table client (id bigint primary key, details varchar(200), version int)");
        SqlSessionFactory factory = Accounts.open(db, plugins);
        factory.getConfiguration().addMapper(Clients.class);
        return factory.openSession(true);
    }

    private static On.Work encrypting(Function<Invocation, Object> parameterOf, On.Work rest) {
        return invocation -> {
            Object parameter = parameterOf.apply(invocation);
            Object given = parameter instanceof Map<?, ?> named ? named.getOrDefault("collection", null) : parameter;
            for (Object each : given instanceof Collection<?> many ? many : Arrays.asList(new Object[] {given})) {
                if (each instanceof Client client) {
                    client.encrypt();
                }
            }
            return rest.run(invocation);
        };
    }

    private static List<String> stored(TestDatabase db) {
        return db.column(String.class, "select details from client");
    }

    @DatabaseTest(H2)
    void anUpsertEncryptsItOnce(TestDatabase db) {
        On.Work atExecutor = encrypting(invocation -> invocation.getArgs()[1], Invocation::proceed);
        On.Work atPrepare = encrypting(
                invocation -> ((StatementHandler) invocation.getTarget())
                        .getBoundSql()
                        .getParameterObject(),
                Invocation::proceed);
        On.Work atBinding = encrypting(
                invocation -> ((ParameterHandler) invocation.getTarget()).getParameterObject(), Invocation::proceed);
        for (On[] plugins :
                List.of(new On[] {new On.Prepare(atPrepare)}, new On[] {new On.SetParameters(atBinding)}, new On[] {
                    new On.Update(atExecutor), new On.Query(atExecutor)
                })) {
            try (SqlSession session = open(db, plugins)) {
                session.getMapper(Clients.class).upsert(Client.of(1));
            }

            assertThat(stored(db)).containsExactly(ENCRYPTED_ONCE);
        }
    }

    @DatabaseTest(H2)
    void aPluginThatIsAskedAgainForSqlEncryptsItOnce(TestDatabase db) {
        On plugin = new On.Update(
                encrypting(invocation -> invocation.getArgs()[1], On.rewriting(sql -> "/* traced */ " + sql)));
        List<Client> clients = LongStream.range(0, 1003).mapToObj(Client::of).toList();

        try (SqlSession session = open(db, plugin)) {
            session.getMapper(Clients.class).insertList(clients);
        }

        assertThat(stored(db)).hasSize(1003).containsOnly(ENCRYPTED_ONCE);
        assertThat(clients.get(1002).journal).containsExactly("seen", "seen");
    }
}
