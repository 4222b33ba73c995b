package io.sqlprovider.rewrite.internal;

import static io.sqlprovider.rewrite.internal.PomText.dependencies;
import static io.sqlprovider.rewrite.internal.PomText.pom;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class MemberMigrationTest {
    private static String migrated(String source) {
        return new Sources().with("A.java", source).migrated("A.java");
    }

    @Test
    void aRedirectedCallTakesItsReceiverAsTheFirstArgument() {
        assertThat(migrated("""
                package p;

                import java.util.function.*;
                import org.apache.ibatis.session.*;
                import org.apache.ibatis.session.defaults.DefaultSqlSessionFactory;

                class A {
                    Function<Configuration, Object> registry = Configuration::getMapperRegistry;
                    Function<Configuration, SqlSessionFactory> factories = DefaultSqlSessionFactory::new;

                    Object read(SqlSession session, Configuration settings, Object row) {
                        SqlSessionFactory factory = new DefaultSqlSessionFactory(settings);
                        Function<Object, Object> bound = session.getConfiguration()::newMetaObject;
                        settings.getMapperRegistry().addMapper(A.class);
                        return session.getConfiguration().newMetaObject(settings.newMetaObject(row)).getValue("a");
                    }
                }
                """)).isEqualTo("""
                package p;

                import java.util.function.*;
                import io.sqlprovider.session.Configuration;
                import io.sqlprovider.session.SqlSession;
                import io.sqlprovider.session.SqlSessionFactory;
                import io.sqlprovider.compat.reflection.MetaObject;
                import io.sqlprovider.compat.session.MapperRegistry;
                import io.sqlprovider.compat.session.SqlSessionFactories;

                class A {
                    Function<Configuration, Object> registry = MapperRegistry::of;
                    Function<Configuration, SqlSessionFactory> factories = SqlSessionFactories::create;

                    Object read(SqlSession session, Configuration settings, Object row) {
                        SqlSessionFactory factory = SqlSessionFactories.create(settings);
                        // SQL Provider migration: Configuration.newMetaObject has no counterpart. See docs/migration.md in SQL Provider's manual.
                        Function<Object, Object> bound = session.getConfiguration()::newMetaObject;
                        settings.addMapper(A.class);
                        return MetaObject.forObject(session.getConfiguration(), MetaObject.forObject(settings, row)).getValue("a");
                    }
                }
                """);
    }

    @Test
    void aCallIsRedirectedInAFileThatNamesNoPeerAndHasAClassOfTheSameName() {
        assertThat(new Sources()
                        .with(
                                "Holder.java",
                                "class Holder { static org.apache.ibatis.session.Configuration settings; }")
                        .with(
                                "A.java",
                                "class A { class MetaObject {} MetaObject own; Object o = Holder.settings.newMetaObject(own); }")
                        .with("B.java", "class B { Object o = Holder.settings.newMetaObject(1); }")
                        .migrated())
                .containsEntry(
                        "A.java",
                        "class A { class MetaObject {} MetaObject own; Object o = io.sqlprovider.compat.reflection.MetaObject.forObject(Holder.settings, own); }")
                .containsEntry(
                        "B.java",
                        "import io.sqlprovider.compat.reflection.MetaObject;\n\nclass B { Object o = MetaObject.forObject(Holder.settings, 1); }");
    }

    @Test
    void aRenamedMethodHasItsNewNameInCallsAndReferences() {
        assertThat(migrated("""
                import org.apache.ibatis.mapping.MappedStatement;

                class A {
                    java.util.function.Function<MappedStatement, Object> sets = MappedStatement::getResulSets;

                    Object of(MappedStatement statement) {
                        return statement.getResulSets();
                    }
                }
                """))
                .contains(
                        "import io.sqlprovider.sql.MappedStatement;",
                        "MappedStatement::getResultSets",
                        "statement.getResultSets()")
                .doesNotContain("migration:");
    }

    @Test
    void aNestedClassMovesWithoutItsOuterClass() {
        Map<String, String> after =
                new Sources().with("A.java", """
                        package p;

                        import org.apache.ibatis.binding.MapperMethod;

                        class A {
                            Object map = new MapperMethod.ParamMap<String>();
                            String name = "org.apache.ibatis.binding.MapperMethod$ParamMap";
                        }
                        """).with("B.java", """
                        package p;

                        import org.apache.ibatis.binding.MapperMethod.ParamMap;

                        class B {
                            ParamMap<?> map = new org.apache.ibatis.binding.MapperMethod.ParamMap<>();
                        }
                        """).migrated();
        assertThat(after.get("A.java")).isEqualTo("""
                package p;

                import io.sqlprovider.sql.ParamMap;

                class A {
                    Object map = new ParamMap<String>();
                    String name = "io.sqlprovider.sql.ParamMap";
                }
                """);
        assertThat(after.get("B.java")).isEqualTo("""
                package p;

                import io.sqlprovider.sql.ParamMap;

                class B {
                    ParamMap<?> map = new ParamMap<>();
                }
                """);
    }

    @Test
    void anOverrideThatNothingWouldCallDoesNotCompile() {
        assertThat(migrated("""
                import org.apache.ibatis.session.SqlSessionFactory;
                import org.mybatis.spring.SqlSessionFactoryBean;

                class A extends SqlSessionFactoryBean {
                    /** Builds. */
                    protected SqlSessionFactory buildSqlSessionFactory() {
                        return null;
                    }
                }
                """)).contains("""
                    /** Builds. */
                    // SQL Provider migration: SqlSessionFactoryBean.buildSqlSessionFactory has no counterpart. See docs/migration.md in SQL Provider's manual.
                    @Override
                    protected SqlSessionFactory buildSqlSessionFactory() {
                """);
    }

    @Test
    void onlyTheOverloadThatWeLackIsMarked() {
        assertThat(migrated("""
                class A {
                    void page(com.github.pagehelper.Page<?> page) {
                        page.keepOrderBy(true);
                        page.keepOrderBy();
                    }
                }
                """)).containsOnlyOnce("migration:").contains("manual.\n        page.keepOrderBy();");
    }

    @Test
    void aliasesOfDatabasesThatWeDetectAreDropped() {
        String after = migrated("""
                import com.github.pagehelper.dialect.helper.OracleDialect;
                import com.github.pagehelper.dialect.helper.PostgreSqlDialect;
                import com.github.pagehelper.page.PageAutoDialect;

                class A {
                    static class Own extends PostgreSqlDialect {}

                    static {
                        PageAutoDialect.registerDialectAlias("dm", OracleDialect.class);
                        PageAutoDialect.registerDialectAlias("highgo", PostgreSqlDialect.class);
                        PageAutoDialect.registerDialectAlias("kingbase8", Own.class);
                    }
                }
                """);
        assertThat(after)
                .doesNotContain("OracleDialect")
                .contains("\"highgo\"", "\"kingbase8\"", "PageAutoDialect has no counterpart");
    }

    @Test
    void theUtilitiesOfDynamicSqlStay() {
        String source = """
                import org.mybatis.dynamic.sql.util.mybatis3.*;
                import org.mybatis.dynamic.sql.util.mybatis3.MyBatis3Utils;

                class A {
                    Object utilities = MyBatis3Utils.class;
                }
                """;
        String pom = pom(dependencies("org.mybatis.dynamic-sql:mybatis-dynamic-sql:1.5.2"));
        assertThat(new Sources().with("A.java", source).with("pom.xml", pom).migrated())
                .isEqualTo(Map.of("A.java", source, "pom.xml", pom));
    }
}
