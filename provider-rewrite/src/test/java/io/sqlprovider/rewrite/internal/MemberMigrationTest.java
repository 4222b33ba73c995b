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
