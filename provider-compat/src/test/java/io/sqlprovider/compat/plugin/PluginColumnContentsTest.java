package io.sqlprovider.compat.plugin;

import static io.sqlprovider.testkit.Engine.H2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import jakarta.persistence.Version;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.LongStream;

/** A plugin that encrypts what is inside an entity's columns, during a call that takes several statements. */
class PluginColumnContentsTest {
    private static final String REFUSAL =
            "changed a text inside a column of " + Client.class.getName() + " a second time";

    /** Each changes one part of a column's value in place. */
    private static final List<Consumer<Details>> ENCRYPTIONS = List.of(
            details -> details.contact.phone = "x" + details.contact.phone,
            details -> details.cards.replaceAll(card -> "x" + card),
            details -> details.notes.replaceAll((key, note) -> "x" + note),
            details -> details.other.ifPresent(other -> other.phone += "x"),
            details -> details.pin[0]++);

    public static class Contact {
        public String phone = "p";
    }

    public record Details(
            Contact contact, List<String> cards, Map<String, String> notes, Optional<Contact> other, byte[] pin) {}

    public static class AsText extends BaseTypeHandler<Details> {
        @Override
        public void setNonNullParameter(PreparedStatement statement, int index, Details details, JdbcType jdbcType)
                throws SQLException {
            statement.setString(index, "%s %s %s".formatted(details.contact.phone, details.cards, details.notes));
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
        public Details details = withPhone("p");

        @Version
        public Integer version = 1;

        static Client of(long id) {
            Client client = new Client();
            client.id = id;
            return client;
        }
    }

    private static Details withPhone(String phone) {
        Contact contact = new Contact();
        contact.phone = phone;
        return new Details(
                contact,
                new ArrayList<>(List.of("c")),
                new LinkedHashMap<>(Map.of("k", "n")),
                Optional.of(new Contact()),
                new byte[1]);
    }

    interface Clients extends CrudMapper<Client> {}

    private static SqlSession open(TestDatabase db, On... plugins) {
        db.dropTable("client");
        db.execute("create table client (id bigint primary key, details varchar(200), version int)");
        SqlSessionFactory factory = Accounts.open(db, plugins);
        factory.getConfiguration().addMapper(Clients.class);
        return factory.openSession(true);
    }

    private static On.Work changing(Consumer<Client> change, Function<Invocation, Object> parameterOf, On.Work rest) {
        return invocation -> {
            Object parameter = parameterOf.apply(invocation);
            Object given = parameter instanceof Map<?, ?> named ? named.getOrDefault("collection", null) : parameter;
            for (Object each : given instanceof Collection<?> many ? many : Arrays.asList(new Object[] {given})) {
                if (each instanceof Client client) {
                    change.accept(client);
                }
            }
            return rest.run(invocation);
        };
    }

    private static List<String> stored(TestDatabase db) {
        return db.column(String.class, "select details from client");
    }

    /** Returns the plugins that make a change at each of the places where an upsert shows its entity again. */
    private static List<On[]> atEachPlace(Consumer<Client> change) {
        On.Work atExecutor = changing(change, invocation -> invocation.getArgs()[1], Invocation::proceed);
        On.Work atPrepare = changing(
                change,
                invocation -> ((StatementHandler) invocation.getTarget())
                        .getBoundSql()
                        .getParameterObject(),
                Invocation::proceed);
        On.Work atBinding = changing(
                change,
                invocation -> ((ParameterHandler) invocation.getTarget()).getParameterObject(),
                Invocation::proceed);
        return List.of(new On[] {new On.Prepare(atPrepare)}, new On[] {new On.SetParameters(atBinding)}, new On[] {
            new On.Update(atExecutor), new On.Query(atExecutor)
        });
    }

    private static On rewritingAnd(Consumer<Client> change) {
        return new On.Update(
                changing(change, invocation -> invocation.getArgs()[1], On.rewriting(sql -> "/* traced */ " + sql)));
    }

    private static void upsert(TestDatabase db, Client client, On... plugins) {
        try (SqlSession session = open(db, plugins)) {
            session.getMapper(Clients.class).upsert(client);
        }
    }

    /** Inserts more entities than one statement holds. */
    private static void insertMany(TestDatabase db, On plugin) {
        try (SqlSession session = open(db, plugin)) {
            session.getMapper(Clients.class)
                    .insertList(LongStream.range(0, 1003).mapToObj(Client::of).toList());
        }
    }

    @DatabaseTest(H2)
    void aSecondChangeInPlaceFailsTheCallAndStoresNothing(TestDatabase db) {
        for (Consumer<Details> encryption : ENCRYPTIONS) {
            Consumer<Client> change = client -> encryption.accept(client.details);
            for (On[] plugins : atEachPlace(change)) {
                assertThatThrownBy(() -> upsert(db, Client.of(1), plugins)).hasMessageContaining(REFUSAL);
                assertThat(stored(db)).isEmpty();
            }
            assertThatThrownBy(() -> insertMany(db, rewritingAnd(change))).hasMessageContaining(REFUSAL);
            assertThat(stored(db)).isEmpty();
        }
    }

    @DatabaseTest(H2)
    void aChangedCopyInTheEntitysFieldIsStoredEncryptedOnce(TestDatabase db) {
        Consumer<Client> change = client -> client.details = withPhone("x" + client.details.contact.phone);

        for (On[] plugins : atEachPlace(change)) {
            upsert(db, Client.of(1), plugins);
            assertThat(stored(db)).containsExactly("xp [c] {k=n}");
        }
        insertMany(db, rewritingAnd(change));
        assertThat(stored(db)).hasSize(1003).containsOnly("xp [c] {k=n}");
    }

    @DatabaseTest(H2)
    void aPluginMayEncryptInPlaceIfItGivesThePlainValueBack(TestDatabase db) {
        Client client = Client.of(1);

        upsert(db, client, new On.SetParameters(invocation -> {
            client.details.contact.phone = "x" + client.details.contact.phone;
            try {
                return invocation.proceed();
            } finally {
                client.details.contact.phone = "p";
            }
        }));

        assertThat(stored(db)).containsExactly("xp [c] {k=n}");
    }

    @DatabaseTest(H2)
    void aPluginMayMakeAnotherChangeForEachStatement(TestDatabase db) {
        Client client = Client.of(1);

        upsert(db, client, new On.Prepare(invocation -> {
            String sql = ((StatementHandler) invocation.getTarget())
                    .getBoundSql()
                    .getSql()
                    .toLowerCase(Locale.ROOT);
            if (sql.startsWith("update")) {
                client.details.notes.put("updatedBy", "ann");
            } else if (sql.startsWith("insert")) {
                client.details.notes.put("createdBy", "bob");
                client.details.contact.phone = "x" + client.details.contact.phone;
            }
            return invocation.proceed();
        }));

        assertThat(stored(db)).containsExactly("xp [c] {k=n, updatedBy=ann, createdBy=bob}");
    }
}
