package com.example.plain;

import io.sqlprovider.annotation.Insert;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.annotation.Update;
import io.sqlprovider.spring.MapperScan;
import io.sqlprovider.spring.SqlSessionFactoryBean;
import java.util.List;
import javax.sql.DataSource;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.transaction.support.TransactionTemplate;

@Configuration
@MapperScan
public class Main {
    public interface Notes {
        @Update("create table note (body varchar(100))")
        void createTable();

        @Insert("insert into note values (#{body})")
        void add(String body);

        @Select("select body from note")
        List<String> all();
    }

    @Bean
    SqlSessionFactoryBean sqlSessionFactory(DataSource dataSource) {
        SqlSessionFactoryBean factory = new SqlSessionFactoryBean();
        factory.setDataSource(dataSource);
        return factory;
    }

    public static void main(String[] args) {
        DataSource dataSource = new DriverManagerDataSource(args[0]);
        try (AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext()) {
            context.registerBean(DataSource.class, () -> dataSource);
            context.register(Main.class);
            context.refresh();

            Notes notes = context.getBean(Notes.class);
            notes.createTable();
            notes.add("no Boot");
            new TransactionTemplate(new DataSourceTransactionManager(dataSource)).executeWithoutResult(status -> {
                notes.add("rolled back");
                status.setRollbackOnly();
            });
            System.out.println(notes.all());
        }
    }
}
