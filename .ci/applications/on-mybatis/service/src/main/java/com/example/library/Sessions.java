package com.example.library;

import com.example.library.plugins.*;
import com.github.pagehelper.dialect.helper.HsqldbDialect;
import com.github.pagehelper.page.PageAutoDialect;
import javax.sql.DataSource;
import org.apache.ibatis.io.VFS;
import org.apache.ibatis.logging.slf4j.Slf4jImpl;
import org.apache.ibatis.session.SqlSessionFactory;
import org.mybatis.spring.SqlSessionFactoryBean;
import org.mybatis.spring.boot.autoconfigure.SpringBootVFS;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.*;
import org.springframework.core.env.Environment;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import tk.mybatis.spring.annotation.MapperScan;

@Configuration
@MapperScan("com.example.library.mappers")
class Sessions {
    @Bean
    SqlSessionFactory sqlSessionFactory(
            DataSource dataSource, Environment environment, @Value("${mybatis.mapper-locations}") String locations)
            throws Exception {
        // Finds the classes in an executable jar.
        VFS.addImplClass(SpringBootVFS.class);
        PageAutoDialect.registerDialectAlias("h2", HsqldbDialect.class);
        org.apache.ibatis.session.Configuration settings = new org.apache.ibatis.session.Configuration();
        settings.setMapUnderscoreToCamelCase(true);
        settings.setLogImpl(Slf4jImpl.class);

        SqlSessionFactoryBean factory = new SqlSessionFactoryBean();
        factory.setDataSource(dataSource);
        factory.setVfs(SpringBootVFS.class);
        factory.setConfiguration(settings);
        factory.setPlugins(new AuthorFilter(), new TagMask(), new TitleTrimmer());
        factory.setTypeAliasesPackage(environment.getRequiredProperty("mybatis.typeAliasesPackage"));
        factory.setMapperLocations(new PathMatchingResourcePatternResolver().getResources(locations));
        return factory.getObject();
    }
}
