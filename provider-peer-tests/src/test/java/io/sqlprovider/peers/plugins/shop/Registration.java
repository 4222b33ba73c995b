package io.sqlprovider.peers.plugins.shop;

import io.sqlprovider.testkit.TestDatabase;
import java.io.StringReader;
import java.util.List;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.plugin.Interceptor;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactory;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;
import org.mybatis.spring.SqlSessionFactoryBean;

/** One plugin, registered from XML and through Spring's factory bean. */
public class Registration extends Shop {
    @Override
    public Object run(TestDatabase db) throws Exception {
        createTables(db);
        String xml = """
                <!DOCTYPE configuration PUBLIC "-//mybatis.org//DTD Config 3.0//EN" "https://mybatis.org/dtd/mybatis-3-config.dtd">
                <configuration><plugins>
                  <plugin interceptor="%s"><property name="tenant" value="2"/></plugin>
                </plugins></configuration>""".formatted(TenantPlugin.class.getName());
        SqlSessionFactory fromXml = new SqlSessionFactoryBuilder().build(new StringReader(xml));
        fromXml.getConfiguration()
                .setEnvironment(new Environment("test", new JdbcTransactionFactory(), db.dataSource()));

        SqlSessionFactoryBean bean = new SqlSessionFactoryBean();
        bean.setDataSource(db.dataSource());
        bean.setPlugins(new Interceptor[] {new TenantPlugin()});

        for (SqlSessionFactory factory : List.of(fromXml, bean.getObject())) {
            factory.getConfiguration().addMapper(Customers.class);
            try (SqlSession session = factory.openSession()) {
                see(session.getMapper(Customers.class).all());
            }
        }
        return seen;
    }
}
