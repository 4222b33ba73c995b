package io.sqlprovider.rewrite.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class XmlMigrationTest {
    private static String migrated(String text) {
        return new Sources().with("a.xml", text).migrated("a.xml");
    }

    @Test
    void renamesClassesInAttributesAndSql() {
        String mapper = """
                <!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "https://mybatis.org/dtd/mybatis-3-mapper.dtd">
                <mapper namespace="p.A">
                  <select id="a" lang='%s'>
                    select ${mybatis.config-location} <![CDATA[ where a < #{a,typeHandler=%s} ]]> and b &lt; 1
                  </select>
                </mapper>
                """;
        assertThat(migrated(mapper.formatted(
                        "org.apache.ibatis.scripting.defaults.RawLanguageDriver",
                        "org.apache.ibatis.type.EnumTypeHandler")))
                .isEqualTo(mapper.formatted(
                        "io.sqlprovider.sql.RawLanguageDriver", "io.sqlprovider.type.EnumTypeHandler"));
    }

    @Test
    void portsAConfigurationFile() {
        assertThat(migrated("""
                <configuration>
                  <settings>
                    <setting name="logImpl" value="STDOUT_LOGGING"/>
                    <setting name="cacheEnabled" value="false"/>
                  </settings>
                  <plugins>
                    <plugin interceptor="com.github.pagehelper.PageHelper"/>
                    <plugin interceptor="com.github.pagehelper.QueryInterceptor"/>
                  </plugins>
                </configuration>
                """)).isEqualTo("""
                <configuration>
                  <settings>
                    <setting name="cacheEnabled" value="false"/>
                  </settings>
                  <plugins>
                    <plugin interceptor="io.sqlprovider.pagehelper.PageInterceptor"/>
                    <!-- SQL Provider migration: QueryInterceptor has no counterpart. See docs/paging.md in SQL Provider's manual. -->
                    <plugin interceptor="com.github.pagehelper.QueryInterceptor"/>
                  </plugins>
                </configuration>
                """);
    }

    @Test
    void turnsAScanThatDeclaresItsOwnNamespaceIntoABeanWithTheFilesPrefix() {
        assertThat(migrated("""
                <b:beans xmlns:b="http://www.springframework.org/schema/beans">
                  <scan xmlns="http://mybatis.org/schema/mybatis-spring" base-package="${p}" template-ref="t"
                        marker-interface="p.Marker" process-property-placeholders="false">
                    <exclude-filter type="custom" expression="p.Filter"/>
                  </scan>
                </b:beans>
                """)).isEqualTo("""
                <b:beans xmlns:b="http://www.springframework.org/schema/beans">
                  <b:bean class="io.sqlprovider.spring.MapperScannerConfigurer">
                    <b:property name="basePackage" value="${p}"/>
                    <b:property name="sqlSessionTemplateBeanName" value="t"/>
                    <b:property name="markerInterface" value="p.Marker"/>
                    <b:property name="processPropertyPlaceHolders" value="false"/>
                    <b:property name="excludeFilters">
                      <b:list>
                        <b:bean class="p.Filter"/>
                      </b:list>
                    </b:property>
                  </b:bean>
                </b:beans>
                """);
    }

    @Test
    void portsSpringsBeans() {
        assertThat(migrated("""
                <beans xmlns:m="http://mybatis.org/schema/mybatis-spring">
                  <m:scan base-package="p"/>
                  <bean class="org.mybatis.spring.SqlSessionFactoryBean">
                    <property name="vfs" value="org.mybatis.spring.boot.autoconfigure.SpringBootVFS"/>
                    <property name="mapperLocations" value="${mybatis.mapper-locations}"/>
                  </bean>
                </beans>
                """)).startsWith("""
                <beans>
                  <bean class="io.sqlprovider.spring.MapperScannerConfigurer">
                    <property name="basePackage" value="p"/>
                  </bean>
                """).endsWith("""
                  <bean class="io.sqlprovider.spring.SqlSessionFactoryBean">
                    <property name="mapperLocations" value="${provider.mapper-locations}"/>
                  </bean>
                </beans>
                """);
    }

    @Test
    void leavesLoggersAndTheGeneratorAlone() {
        for (String file : List.of(
                "<configuration><logger name=\"org.apache.ibatis.executor.BaseExecutor\"/></configuration>",
                "<generatorConfiguration><property value=\"tk.mybatis.mapper.common.Mapper\"/></generatorConfiguration>")) {
            assertThat(migrated(file)).isEqualTo(file);
        }
    }
}
