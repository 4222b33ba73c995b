package com.example.shop.archive;

import com.baomidou.mybatisplus.annotation.IdType;
import com.baomidou.mybatisplus.autoconfigure.MybatisPlusAutoConfiguration;
import com.baomidou.mybatisplus.autoconfigure.MybatisPlusProperties;
import com.baomidou.mybatisplus.autoconfigure.SpringBootVFS;
import com.baomidou.mybatisplus.core.MybatisConfiguration;
import com.baomidou.mybatisplus.core.MybatisXMLLanguageDriver;
import com.baomidou.mybatisplus.core.config.GlobalConfig;
import com.baomidou.mybatisplus.extension.plugins.MybatisPlusInterceptor;
import com.baomidou.mybatisplus.extension.plugins.inner.PaginationInnerInterceptor;
import com.baomidou.mybatisplus.extension.spring.MybatisSqlSessionFactoryBean;
import org.apache.ibatis.logging.nologging.NoLoggingImpl;
import org.apache.ibatis.session.SqlSessionFactory;
import org.apache.ibatis.type.JdbcType;
import org.mybatis.spring.annotation.MapperScan;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** A second factory, on another database and with other settings, beside the auto-configured one. */
@AutoConfiguration(after = MybatisPlusAutoConfiguration.class)
@MapperScan(basePackageClasses = ReceiptMapper.class, sqlSessionFactoryRef = "archiveFactory")
public class ArchiveConfiguration {
    public static final String URL = "jdbc:h2:mem:archive;DB_CLOSE_DELAY=-1;INIT=runscript from 'classpath:archive.sql'";

    @Bean
    SqlSessionFactory archiveFactory(MybatisPlusProperties properties) throws Exception {
        MybatisConfiguration configuration = new MybatisConfiguration();
        configuration.setJdbcTypeForNull(JdbcType.NULL);
        configuration.setDefaultScriptingLanguage(MybatisXMLLanguageDriver.class);
        configuration.setLogImpl(NoLoggingImpl.class);

        GlobalConfig.DbConfig tables = new GlobalConfig.DbConfig();
        tables.setTablePrefix("old_").setIdType(IdType.ASSIGN_UUID);

        PaginationInnerInterceptor paging = new PaginationInnerInterceptor();
        paging.setMaxLimit(2L);
        paging.setOverflow(true);
        MybatisPlusInterceptor interceptor = new MybatisPlusInterceptor();
        interceptor.addInnerInterceptor(paging);

        MybatisSqlSessionFactoryBean bean = new MybatisSqlSessionFactoryBean();
        bean.setDataSource(new DriverManagerDataSource(URL));
        bean.setVfs(SpringBootVFS.class);
        bean.setConfiguration(configuration);
        bean.setGlobalConfig(new GlobalConfig().setBanner(false).setDbConfig(tables));
        bean.setTypeAliasesPackage(properties.getTypeAliasesPackage());
        bean.setPlugins(interceptor);
        return bean.getObject();
    }
}
