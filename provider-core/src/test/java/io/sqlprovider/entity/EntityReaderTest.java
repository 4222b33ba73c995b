package io.sqlprovider.entity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.crud.CrudMapper;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.internal.read.definition.ColumnModel;
import io.sqlprovider.internal.read.definition.EntityDescription;
import io.sqlprovider.internal.read.definition.EntityField;
import io.sqlprovider.internal.read.definition.EntityModel;
import io.sqlprovider.internal.read.definition.EntityReader;
import io.sqlprovider.internal.registry.Registrations;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A module reads its own annotations, and gets the rest of CRUD from the engine. */
class EntityReaderTest {
    enum Role {
        PLAIN,
        KEY,
        VERSION,
        STATE,
        RANK
    }

    @Retention(RetentionPolicy.RUNTIME)
    @interface Stored {
        String value();

        Role role() default Role.PLAIN;
    }

    interface StoredMapper<T> extends CrudMapper<T> {}

    static final class StoredReader implements EntityReader {
        private final AtomicLong lastKey = new AtomicLong(100);

        @Override
        public boolean appliesTo(Class<?> mapper, Class<?> entity) {
            return StoredMapper.class.isAssignableFrom(mapper);
        }

        @Override
        public EntityDescription describe(Class<?> entity, Settings settings) {
            return new EntityDescription(
                    entity.getAnnotation(Stored.class).value(),
                    fields(entity, Role.values()).map(StoredReader::columnOf).toList(),
                    fields(entity, Role.VERSION)
                            .map(field -> new EntityDescription.Version(field, null))
                            .toList(),
                    fields(entity, Role.STATE)
                            .map(field -> new EntityDescription.DeletedFlag(field, "live", "it's gone"))
                            .toList(),
                    fields(entity, Role.RANK)
                            .map(field -> new EntityDescription.Sort(field, "DESC"))
                            .toList());
        }

        private static Stream<EntityField> fields(Class<?> entity, Role... roles) {
            return EntityField.of(entity).stream()
                    .filter(field -> field.has(Stored.class)
                            && List.of(roles)
                                    .contains(field.annotation(Stored.class).role()));
        }

        private static EntityDescription.Column columnOf(EntityField field) {
            Stored stored = field.annotation(Stored.class);
            return new EntityDescription.Column(
                    field, stored.value(), true, stored.role() == Role.KEY, true, true, null, null);
        }

        @Override
        public KeySource keySource(EntityModel table, ColumnModel column, Settings settings) {
            return column.isId() ? new KeySource.Generator(lastKey::incrementAndGet) : null;
        }
    }

    @Stored("ticket_rows")
    static class Ticket {
        @Stored(value = "ticket_no", role = Role.KEY)
        Long number;

        @Stored("`heading`")
        String title;

        @Stored(value = "urgency", role = Role.RANK)
        Integer priority;

        @Stored(value = "revision", role = Role.VERSION)
        Integer version;

        @Stored(value = "row_state", role = Role.STATE)
        String state;

        String draft;

        static Ticket of(String title, int priority) {
            Ticket ticket = new Ticket();
            ticket.title = title;
            ticket.priority = priority;
            return ticket;
        }
    }

    @Stored("twice")
    static class TwoVersions {
        @Stored(value = "a", role = Role.VERSION)
        Integer first;

        @Stored(value = "b", role = Role.VERSION)
        Integer second;
    }

    interface Tickets extends StoredMapper<Ticket> {}

    interface JakartaTickets extends CrudMapper<Ticket> {}

    interface TwiceVersioned extends StoredMapper<TwoVersions> {}

    private static void addReader(Configuration configuration) {
        Registrations.of(configuration).addExtension(EntityReader.class, new StoredReader());
    }

    private static SqlSessionFactory offline(Class<?>... mappers) {
        Configuration configuration = new Configuration();
        List.of(mappers).forEach(configuration::addMapper);
        addReader(configuration);
        return Factories.build(configuration);
    }

    @DatabaseTest
    void crudRunsOnTheTableThatAModulesReaderDescribes(TestDatabase db) {
        db.execute("create table ticket_rows (ticket_no bigint primary key, heading varchar(20), urgency int,"
                + " revision int, row_state varchar(20))");
        try (SqlSession session =
                Factories.on(db, EntityReaderTest::addReader, Tickets.class).openSession(true)) {
            Tickets tickets = session.getMapper(Tickets.class);
            Ticket leak = Ticket.of("Leak", 1);

            tickets.insert(leak);
            tickets.insert(Ticket.of("Fire", 9));
            assertThat(leak.number).isEqualTo(101);
            assertThat(tickets.selectAll()).extracting(ticket -> ticket.title).containsExactly("Fire", "Leak");

            leak.title = "Flood";
            assertThat(tickets.updateByPrimaryKey(leak)).isOne();
            assertThat(tickets.selectByPrimaryKey(101L))
                    .extracting(ticket -> ticket.title, ticket -> ticket.version)
                    .containsExactly("Flood", 1);

            assertThat(tickets.deleteByPrimaryKey(102L)).isOne();
            assertThat(tickets.selectAll()).extracting(ticket -> ticket.number).containsExactly(101L);
        }
        assertThat(db.column(String.class, "select row_state from ticket_rows order by ticket_no"))
                .containsExactly("live", "it's gone");
    }

    @Test
    void eachMapperOfOneClassGetsTheReaderThatAppliesToIt() {
        SqlSessionFactory factory = offline(Tickets.class, JakartaTickets.class);

        assertThat(factory.render(Tickets.class, Tickets::selectAll).getSql())
                .endsWith("FROM ticket_rows WHERE row_state = 'live' ORDER BY urgency DESC")
                .doesNotContain("draft");
        assertThat(factory.render(JakartaTickets.class, JakartaTickets::selectAll)
                        .getSql())
                .endsWith("draft FROM ticket");
    }

    @Test
    void whatAModulesReaderDescribesIsChecked() {
        assertThatThrownBy(() -> offline(TwiceVersioned.class))
                .hasMessageContainingAll("TwoVersions#second", "one @Version column", "'first'");
    }
}
