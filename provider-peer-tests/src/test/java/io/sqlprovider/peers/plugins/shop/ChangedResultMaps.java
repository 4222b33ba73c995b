package io.sqlprovider.peers.plugins.shop;

import io.sqlprovider.testkit.TestDatabase;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import org.apache.ibatis.mapping.ResultMapping;
import org.apache.ibatis.reflection.MetaObject;
import org.apache.ibatis.reflection.SystemMetaObject;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactory;
import org.apache.ibatis.type.EnumOrdinalTypeHandler;
import org.apache.ibatis.type.StringTypeHandler;

/** Start-up code that changes result mappings by reflection, as libraries for encrypted columns do. */
public class ChangedResultMaps extends Shop {
    /** Has its SQL in a mapper file. */
    public interface Tenants {
        List<Tenant> tenants();

        List<Person> people();

        List<Person> extended();

        Map<String, Object> asMap();
    }

    /** Its people are joined. */
    public static class Tenant {
        public Integer id;
        public List<Person> people;
    }

    /** Leads back to its tenant. */
    public static class Person {
        public String name;
        public String phone;
        public Level level;
        public Tenant tenant;

        @Override
        public String toString() {
            return name + ":" + phone;
        }
    }

    /** Is chosen by a discriminator. */
    public static class Guest extends Person {
        @Override
        public String toString() {
            return "guest " + super.toString();
        }
    }

    /** Is stored by its ordinal. */
    public enum Level {
        NONE,
        LOW,
        HIGH
    }

    /** Has a setting, so its class alone does not say what it does. */
    static class Prefixed extends StringTypeHandler {
        private final String prefix;

        Prefixed(String prefix) {
            this.prefix = prefix;
        }

        @Override
        public String getNullableResult(ResultSet rows, String column) throws SQLException {
            return prefix + rows.getString(column);
        }
    }

    private static MetaObject mapping(Configuration configuration, String resultMap, String property) {
        for (ResultMapping mapping : configuration
                .getResultMap(Tenants.class.getName() + "." + resultMap)
                .getResultMappings()) {
            if (property.equals(mapping.getProperty())) {
                return SystemMetaObject.forObject(mapping);
            }
        }
        throw new AssertionError(property);
    }

    @Override
    public Object run(TestDatabase db) {
        SqlSessionFactory factory = open(db);
        Configuration configuration = factory.getConfiguration();
        configuration.addMapper(Tenants.class);
        mapping(configuration, "person", "name").setValue("typeHandler", new Prefixed("n-"));
        mapping(configuration, "person", "phone").setValue("typeHandler", new Prefixed("p-"));
        mapping(configuration, "extended", "level").setValue("typeHandler", new EnumOrdinalTypeHandler<>(Level.class));
        mapping(configuration, "tenant", "people").setValue("javaType", LinkedList.class);
        mapping(configuration, "asMap", "id")
                .setValue("typeHandler", configuration.getTypeHandlerRegistry().getTypeHandler(String.class));
        // A later change of the configuration must not undo those.
        configuration.addMapper(StatementFacts.Kinds.class);

        try (SqlSession session = factory.openSession()) {
            Tenants mapper = session.getMapper(Tenants.class);
            for (Tenant tenant : mapper.tenants()) {
                see(tenant.people.getClass().getSimpleName() + tenant.people + (tenant.people.get(0).tenant == tenant));
            }
            see(mapper.people());
            mapper.extended().forEach(person -> see(person + " " + person.level));
            see(mapper.asMap().get("id").getClass().getSimpleName());
        }
        return seen;
    }
}
