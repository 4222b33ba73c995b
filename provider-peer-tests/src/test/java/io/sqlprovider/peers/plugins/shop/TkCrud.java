package io.sqlprovider.peers.plugins.shop;

import io.sqlprovider.testkit.TestDatabase;
import jakarta.persistence.Column;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.sql.PreparedStatement;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.ibatis.executor.Executor;
import org.apache.ibatis.executor.parameter.ParameterHandler;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.mapping.MappedStatement;
import org.apache.ibatis.plugin.Interceptor;
import org.apache.ibatis.plugin.Intercepts;
import org.apache.ibatis.plugin.Invocation;
import org.apache.ibatis.plugin.Signature;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;
import tk.mybatis.mapper.annotation.KeySql;
import tk.mybatis.mapper.common.Mapper;
import tk.mybatis.mapper.common.special.InsertListMapper;
import tk.mybatis.mapper.entity.Example;

/** tk.mybatis's generic methods behind a filler, an encrypter and a filter. */
public class TkCrud extends Shop {
    /** The customer as an entity. */
    @Table(name = "customer")
    public static class Client {
        @Id
        @KeySql(useGeneratedKeys = true)
        @Column(insertable = false)
        private Long id;

        private String name;
        private String phone;
        private Integer tenant;

        static Client of(String name, String phone) {
            Client client = new Client();
            client.name = name;
            client.phone = phone;
            return client;
        }

        @Override
        public String toString() {
            return id + name + ":" + phone + "@" + tenant;
        }
    }

    /** Its mapper. */
    public interface Clients extends Mapper<Client>, InsertListMapper<Client> {}

    @Intercepts({
        @Signature(
                type = Executor.class,
                method = "update",
                args = {MappedStatement.class, Object.class}),
        @Signature(type = ParameterHandler.class, method = "setParameters", args = PreparedStatement.class)
    })
    static class FillAndEncrypt implements Interceptor {
        @Override
        public Object intercept(Invocation invocation) throws Throwable {
            if (invocation.getTarget() instanceof ParameterHandler handler) {
                clientsIn(handler.getParameterObject()).forEach(client -> client.phone = "x" + client.phone);
            } else {
                clientsIn(invocation.getArgs()[1]).forEach(client -> client.tenant = 1);
            }
            return invocation.proceed();
        }

        private static List<Client> clientsIn(Object parameter) {
            Object held = parameter instanceof Map<?, ?> map
                    ? map.get(map.containsKey("list") ? "list" : "record")
                    : parameter;
            Collection<?> all = held instanceof Collection<?> many ? many : Collections.singletonList(held);
            return all.stream()
                    .filter(Client.class::isInstance)
                    .map(Client.class::cast)
                    .toList();
        }
    }

    @Override
    public Object run(TestDatabase db) {
        createTables(db);
        tk.mybatis.mapper.session.Configuration configuration = new tk.mybatis.mapper.session.Configuration();
        configuration.setEnvironment(new Environment("test", new JdbcTransactionFactory(), db.dataSource()));
        configuration.addMapper(Clients.class);
        configuration.addInterceptor(new FillAndEncrypt());
        configuration.addInterceptor(new DataPermission.ByTenant());
        try (SqlSession session =
                new SqlSessionFactoryBuilder().build(configuration).openSession()) {
            Clients clients = session.getMapper(Clients.class);
            clients.insertSelective(Client.of("Ed", "555"));
            clients.insertList(List.of(Client.of("Flo", "666"), Client.of("Gus", "777")));
            Example cy = new Example(Client.class);
            cy.createCriteria().andEqualTo("name", "Cy");
            clients.updateByExampleSelective(Client.of(null, "000"), cy);
            see(clients.selectAll().stream().map(Client::toString).sorted().toList());
            see(clients.select(Client.of(null, "666")));
            see(clients.selectByPrimaryKey(2L));
        }
        return seen;
    }
}
