package io.sqlprovider.rewrite.internal;

import static io.sqlprovider.rewrite.internal.PomText.dependencies;
import static io.sqlprovider.rewrite.internal.PomText.pom;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** A line that the recipe removes takes its comments along, and leaves those of its neighbours. */
class CommentRemovalTest {
    private static void assertMigrates(String file, String before, String after) {
        Map<String, String> migrated = new Sources()
                .with("unix/" + file, before)
                .with("windows/" + file, before.replace("\n", "\r\n").replace("package p", "package w"))
                .migrated();
        assertThat(migrated.get("unix/" + file)).isEqualTo(after);
        assertThat(migrated.get("windows/" + file))
                .isEqualTo(after.replace("\n", "\r\n").replace("package p", "package w"));
    }

    @Test
    void inJava() {
        assertMigrates("A.java", """
                package p;

                import java.util.List; // for names
                // Scans jars.
                import org.apache.ibatis.io.VFS; // static calls only
                import org.apache.ibatis.session.Configuration;
                import org.mybatis.spring.boot.autoconfigure.SpringBootVFS; // Boot's

                /** Sets up. */
                class A {
                    // Before anything is scanned.
                    static {
                        VFS.addImplClass(SpringBootVFS.class);
                    }

                    void set(Configuration c, List<String> names) {
                        names.clear(); // stays
                        // Section

                        // Finds classes
                        /* in jars. */
                        c.setVfsImpl(SpringBootVFS.class); // goes
                        // The cache
                        c.setCacheEnabled(false);

                        // names.add("a");
                        // Once more
                        c.setVfsImpl(SpringBootVFS.class); // goes too
                    }
                }
                """, """
                package p;

                import java.util.List; // for names
                import io.sqlprovider.session.Configuration;

                /** Sets up. */
                class A {

                    void set(Configuration c, List<String> names) {
                        names.clear(); // stays
                        // Section

                        // The cache
                        c.setCacheEnabled(false);

                        // names.add("a");
                    }
                }
                """);
    }

    @Test
    void inXml() {
        assertMigrates("settings.xml", """
                <settings>
                  <setting name="a" value="1"/> <!-- stays -->
                  <!-- <setting name="b" value="2"/> -->
                  <!-- Prints SQL -->
                  <setting name="logImpl" value="STDOUT_LOGGING"/> <!-- goes -->

                  <!-- The cache -->
                  <setting name="cacheEnabled" value="false"/>
                  <!-- 扫描 -->
                  <setting name="vfsImpl" value="p.Vfs"/>
                </settings>
                """, """
                <settings>
                  <setting name="a" value="1"/> <!-- stays -->
                  <!-- <setting name="b" value="2"/> -->

                  <!-- The cache -->
                  <setting name="cacheEnabled" value="false"/>
                </settings>
                """);
    }

    @Test
    void inAPom() {
        String before = pom(dependencies("org.mybatis:mybatis:3.5.19", "com.github.pagehelper:pagehelper:6.1.1", "x:y"))
                .replace("<dependency>\n<groupId>org", "<!-- SQL -->\n<dependency>\n<groupId>org")
                .replace("<dependency>\n<groupId>com", "<!-- Paging -->\n<dependency>\n<groupId>com");
        assertThat(new Sources().with("pom.xml", before).migrated("pom.xml"))
                .isEqualTo(pom(dependencies("io.sqlprovider:provider-core:VERSION", "x:y"))
                        .replace("<dependency>\n<groupId>io", "<!-- SQL -->\n<dependency>\n<groupId>io"));
    }

    @Test
    void inYaml() {
        assertMigrates("application-dev.yml", """
                # Copyright Example
                # The dialect
                pagehelper.helper-dialect: h2
                mybatis:
                  configuration:
                    cache-enabled: false # stays
                    # Section

                    # lazy-loading-enabled: true
                    # Prints SQL
                    log-impl: org.apache.ibatis.logging.stdout.StdOutImpl # goes
                    # Names
                    map-underscore-to-camel-case: true
                """, """
                # Copyright Example
                provider:
                  configuration:
                    cache-enabled: false # stays
                    # Section

                    # lazy-loading-enabled: true
                    # Names
                    map-underscore-to-camel-case: true
                """);
    }

    @Test
    void inProperties() {
        assertMigrates("application-dev.properties", """
                # Prints SQL
                # to the console
                mybatis.configuration.log-impl=org.apache.ibatis.logging.stdout.StdOutImpl
                server.port=1

                # Paging
                pagehelper.helper-dialect=h2
                pagehelper.reasonable=true
                #pagehelper.page-size-zero=true
                # No banner
                pagehelper.banner=false
                #---
                pagehelper.debug=true
                name=a
                """, """
                server.port=1

                # Paging
                provider.paging.reasonable=true
                #pagehelper.page-size-zero=true
                #---
                name=a
                """);
    }
}
