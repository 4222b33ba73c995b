package io.sqlprovider.rewrite.internal;

import static io.sqlprovider.rewrite.internal.PomText.dependencies;
import static io.sqlprovider.rewrite.internal.PomText.pom;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReportTest {
    @Test
    void countsTheChangesAndSaysWhereEachMarkIs() {
        Sources sources = new Sources()
                .with(
                        "pom.xml",
                        pom(dependencies("org.mybatis:mybatis:3.5.19", "org.mybatis.caches:mybatis-ehcache:1")))
                .with("src/main/java/App.java", "@SpringBootApplication class App {}")
                .with("README.md", "MyBatis");
        for (String name : new String[] {"A", "B", "C", "D", "E"}) {
            sources.with(
                    name + ".java",
                    "package p;\n\nimport com.github.pagehelper.Dialect;\nclass " + name + " { Dialect d; }");
        }
        assertThat(sources.report()).isEqualTo("""
                SQL Provider migration report
                Changes 7 files: 5 Java, 1 build, 1 settings
                Left to do by hand: 6 places
                  Dialect has no counterpart (docs/paging.md)
                    A.java:3
                    B.java:3
                    C.java:3
                    and 2 more
                  mybatis-ehcache has no counterpart (docs/caching.md)
                    pom.xml:8""");
    }

    @Test
    void aFileThatCouldNotBeParsedIsNotPassedOver() {
        assertThat(new Sources()
                        .with("application-mac.properties", "# Data\rmybatis.mapper-locations=a.xml\r")
                        .with("unparsable/application.yml", "name: [a\nmybatis:\n  mapper-locations: a.xml\n")
                        .with("unparsable/other.yml", "name: [a\n")
                        .report())
                .endsWith("""
                        Left to do by hand: 2 places
                          OpenRewrite could not parse this file, so check its names and keys
                            unparsable/application.yml
                            application-mac.properties""");
    }

    @Test
    void marksOfAnEarlierRunAreStillLeftToDo() {
        Sources second = new Sources();
        new Sources()
                .with("application.yml", "pagehelper.dialect: p.Mine\n")
                .migrated()
                .forEach(second::with);
        assertThat(second.report()).isEqualTo("""
                SQL Provider migration report
                Changes no file
                Left to do by hand: 1 place
                  pagehelper.dialect has no counterpart (docs/paging.md)
                    application.yml:1""");
    }
}
