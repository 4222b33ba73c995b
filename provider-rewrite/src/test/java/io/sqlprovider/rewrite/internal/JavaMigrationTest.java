package io.sqlprovider.rewrite.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JavaMigrationTest {
    private static String migrated(String source) {
        return new Sources().with("A.java", source).migrated("A.java");
    }

    @Test
    void unfoldsWildcardsAndRenamesStaticNestedAndFullNames() {
        assertThat(migrated("""
                package p;

                import static com.github.pagehelper.page.PageMethod.startPage;
                import static org.apache.ibatis.type.JdbcType.*;

                import org.apache.ibatis.executor.Executor;
                import org.apache.ibatis.mapping.*;
                import org.apache.ibatis.session.*;
                import tk.mybatis.mapper.entity.Example.Criteria;

                /** Uses {@link SqlSession#commit()} and {@link org.apache.ibatis.jdbc.SQL}. */
                @lombok.Data
                class A {
                    Criteria criteria;
                    FetchType fetch = FetchType.LAZY;
                    Object builder = new SqlSessionFactoryBuilder();
                    org.apache.ibatis.annotations.Options.FlushCachePolicy policy;
                    String handler = "#{a, typeHandler=org.apache.ibatis.type.BlobTypeHandler}";
                }
                """)).isEqualTo("""
                package p;

                import static io.sqlprovider.pagehelper.PageHelper.startPage;
                import static io.sqlprovider.type.JdbcType.*;

                import io.sqlprovider.annotation.FetchType;
                import io.sqlprovider.session.SqlSession;
                import io.sqlprovider.SqlSessionFactoryBuilder;
                import io.sqlprovider.crud.Example.Criteria;

                /** Uses {@link SqlSession#commit()} and {@link io.sqlprovider.sql.SQL}. */
                @lombok.Data
                class A {
                    Criteria criteria;
                    FetchType fetch = FetchType.LAZY;
                    Object builder = new SqlSessionFactoryBuilder();
                    io.sqlprovider.annotation.Options.FlushCachePolicy policy;
                    String handler = "#{a, typeHandler=io.sqlprovider.type.BlobTypeHandler}";
                }
                """);
    }

    @Test
    void aClassOfTheApplicationWinsOverAWildcard() {
        assertThat(new Sources()
                        .with("p/Result.java", "package p; class Result {}")
                        .with(
                                "p/A.java",
                                "package p;\nimport org.apache.ibatis.annotations.*;\n@Mapper interface A { Result get(); }")
                        .migrated("p/A.java"))
                .isEqualTo(
                        "package p;\nimport io.sqlprovider.annotation.Mapper;\n@Mapper interface A { Result get(); }");
    }

    @Test
    void mergesTheMappersOfTk() {
        assertThat(migrated("""
                package p;

                import tk.mybatis.mapper.additional.idlist.IdListMapper;
                import tk.mybatis.mapper.annotation.RegisterMapper;
                import tk.mybatis.mapper.common.*;

                @RegisterMapper
                public interface A<T> extends IdListMapper<T, Long>, MySqlMapper<T>, BaseMapper<T>, ExampleMapper<T> {}
                """)).isEqualTo("""
                package p;

                import io.sqlprovider.crud.CrudMapper;
                import io.sqlprovider.crud.MySqlMapper;

                public interface A<T> extends CrudMapper<T>, MySqlMapper<T> {}
                """);
    }

    @Test
    void tellsTheMapperInterfaceFromTheMapperAnnotation() {
        assertThat(migrated("""
                import tk.mybatis.mapper.common.Mapper;
                @org.apache.ibatis.annotations.Mapper interface A extends Mapper<String> {}
                """)).isEqualTo("""
                import io.sqlprovider.crud.CrudMapper;
                @io.sqlprovider.annotation.Mapper interface A extends CrudMapper<String> {}
                """);
        assertThat(migrated("""
                import org.apache.ibatis.annotations.Mapper;
                @Mapper interface A extends tk.mybatis.mapper.common.Mapper<String> {}
                """)).isEqualTo("""
                import io.sqlprovider.annotation.Mapper;
                @Mapper interface A extends io.sqlprovider.crud.CrudMapper<String> {}
                """);
    }

    @Test
    void writesANameInFullWhereTheApplicationHasTakenIt() {
        assertThat(migrated("""
                package p;
                import tk.mybatis.mapper.common.Mapper;
                interface CrudMapper<T> extends Mapper<T> {}
                """)).isEqualTo("""
                package p;
                interface CrudMapper<T> extends io.sqlprovider.crud.CrudMapper<T> {}
                """);
    }

    @Test
    void movesEntitiesToJakartaOnlyInAProjectThatUsedTk() {
        String entity = "import javax.persistence.*;\n@javax.persistence.Table class A {}";
        assertThat(migrated(entity)).isEqualTo(entity);
        assertThat(new Sources().usingTk().with("A.java", entity).migrated("A.java"))
                .isEqualTo(entity.replace("javax", "jakarta"));
    }

    @Test
    void removesWhatOnlyConfiguredMyBatis() {
        assertThat(migrated("""
                package p;

                import com.github.pagehelper.autoconfigure.PageHelperAutoConfiguration;
                import org.apache.ibatis.io.VFS;
                import org.apache.ibatis.logging.stdout.StdOutImpl;
                import org.mybatis.spring.SqlSessionFactoryBean;
                import org.mybatis.spring.boot.autoconfigure.SpringBootVFS;

                @App(exclude = {PageHelperAutoConfiguration.class, String.class})
                @Other(exclude = PageHelperAutoConfiguration.class)
                class A {
                    void configure(SqlSessionFactoryBean bean) throws Exception {
                        VFS.addImplClass(SpringBootVFS.class);
                        bean.setVfs(SpringBootVFS.class);
                        bean.getObject().getConfiguration().setLogImpl(StdOutImpl.class);
                        bean.getObject().getConfiguration().getMapperRegistry().addMapper(A.class);
                    }
                }
                """)).isEqualTo("""
                package p;

                import io.sqlprovider.spring.SqlSessionFactoryBean;

                @App(exclude = {String.class})
                @Other
                class A {
                    void configure(SqlSessionFactoryBean bean) throws Exception {
                        bean.getObject().getConfiguration().addMapper(A.class);
                    }
                }
                """);
    }

    @Test
    void aSubtypeOfAClassWithOtherMethodsIsMarked() {
        assertThat(migrated("class A extends org.apache.ibatis.scripting.defaults.RawLanguageDriver {}"))
                .contains("RawLanguageDriver has other methods now, so port this class. See docs/dynamic-sql.md");
    }

    @Test
    void aPluginMovesToTheCompatibilityModule() {
        assertThat(migrated("""
                package p;

                import org.apache.ibatis.plugin.*;

                @Intercepts({})
                class A implements Interceptor {
                    public Object intercept(Invocation call) throws Throwable {
                        org.apache.ibatis.reflection.SystemMetaObject.forObject(call.getTarget());
                        return call.proceed();
                    }
                }
                """)).isEqualTo("""
                package p;

                import io.sqlprovider.compat.plugin.Interceptor;
                import io.sqlprovider.compat.plugin.Intercepts;
                import io.sqlprovider.compat.plugin.Invocation;

                @Intercepts({})
                class A implements Interceptor {
                    public Object intercept(Invocation call) throws Throwable {
                        io.sqlprovider.compat.reflection.SystemMetaObject.forObject(call.getTarget());
                        return call.proceed();
                    }
                }
                """);
    }

    @Test
    void marksWhatOurClassesDoNotAllow() {
        assertThat(migrated("""
                package p;
                import org.apache.ibatis.cache.decorators.LruCache;
                class A extends org.apache.ibatis.session.Configuration {
                    Object cache = new LruCache(null);
                }
                """))
                .containsSubsequence(
                        "a subclass of Configuration has no counterpart",
                        "class A",
                        "the constructor of LruCache has no counterpart",
                        "Object cache");
    }

    @Test
    void keepsTheSettingsOfTksScanInAMark() {
        assertThat(migrated("""
                package p;
                import tk.mybatis.spring.annotation.MapperScan;
                @MapperScan(properties = {"notEmpty=true"}, value = "p")
                class A {}
                """))
                .contains("what was properties = {\"notEmpty=true\"}. See docs/crud.md")
                .endsWith("\n@MapperScan(value = \"p\")\nclass A {}\n");
    }

    @Test
    void followsTheKeysThatMove() {
        String source = """
                @ConfigurationProperties(prefix = "PREFIX.configuration")
                @ConditionalOnProperty(prefix = "PREFIX", name = "own")
                @SpringBootTest(properties = "PREFIX.executor-type=batch")
                class A {
                    @Value("${PREFIX.mapperLocations:none}") String locations;
                    String own = environment.getProperty("PREFIX.own");
                    String[] others = {"mybatis", "mybatis.xml", "${mybatis-plus.x}", "${pagehelper.helper-dialect}"};
                }
                """;
        assertThat(new Sources()
                        .with("A.java", source.replace("PREFIX", "mybatis"))
                        .with("application.properties", "mybatis.own=1\npagehelper.helperDialect=h2\n")
                        .migrated())
                .containsEntry("A.java", source.replace("PREFIX", "provider"))
                .containsEntry("application.properties", "provider.own=1\npagehelper.helperDialect=h2\n");
    }

    @Test
    void leavesAnApplicationInAPeersPackageAlone() {
        String user = "package org.mybatis.spring.web;\nimport org.mybatis.spring.shop.*;\nclass A { Cart cart; }";
        assertThat(new Sources()
                        .with("Cart.java", "package org.mybatis.spring.shop; public class Cart {}")
                        .with("A.java", user)
                        .migrated("A.java"))
                .isEqualTo(user);
    }

    @Test
    void keepsWindowsLineEndings() {
        assertThat(migrated(
                        "package p;\r\nimport org.apache.ibatis.parsing.*;\r\nclass A { XNode a; XPathParser b; }\r\n"))
                .contains("XNode has no counterpart")
                .doesNotContainPattern("[^\r]\n");
    }

    @Test
    void renamesInKotlinAsText() {
        assertThat(new Sources().with("A.kt", """
                        import org.apache.ibatis.annotations.*
                        import org.apache.ibatis.parsing.XNode
                        import tk.mybatis.mapper.common.Mapper
                        interface A : Mapper<String>
                        """).migrated("A.kt"))
                .startsWith("import io.sqlprovider.annotation.*\n// SQL Provider migration: XNode has no counterpart.")
                .endsWith("import io.sqlprovider.crud.CrudMapper\ninterface A : CrudMapper<String>\n");
    }
}
