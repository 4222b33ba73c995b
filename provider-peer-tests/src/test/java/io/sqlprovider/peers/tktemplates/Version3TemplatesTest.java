package io.sqlprovider.peers.tktemplates;

import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.peers.migrated.BeforeAndAfter;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.apache.ibatis.session.SqlSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import tk.mybatis.mapper.mapperhelper.MapperTemplate;

/** A template of tk.mybatis 3.4.6, which runs in a class loader of its own, and the same template after the recipe. */
class Version3TemplatesTest {
    private static final String SCENARIO = "io.sqlprovider.peers.tktemplates.version3.SequencesAndUuids";

    private static URLClassLoader loader;

    @BeforeAll
    static void compile(@TempDir Path classes) throws Exception {
        // The build has fetched the old jars into the repository that holds the new one.
        Path repository = jarOf(MapperTemplate.class).resolve("../../../../..").normalize();
        Path tk = repository.resolve("tk/mybatis/mapper/3.4.6/mapper-3.4.6.jar");
        Path jpa = repository.resolve("javax/persistence/persistence-api/1.0/persistence-api-1.0.jar");
        String classPath =
                String.join(File.pathSeparator, tk.toString(), jpa.toString(), System.getProperty("java.class.path"));
        String source = "src/test/resources/" + SCENARIO.replace('.', '/') + ".java";
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, "-d", classes.toString(), source))
                .isZero();
        loader = new OldVersionLoader(
                classes.toUri().toURL(),
                tk.toUri().toURL(),
                jpa.toUri().toURL(),
                jarOf(SqlSession.class).toUri().toURL());
    }

    private static Path jarOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    @AfterAll
    static void closeLoader() throws IOException {
        loader.close();
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void anOwnInsertSelectiveTakesKeysFromSequencesAndUuids(TestDatabase db) throws Exception {
        db.skipOnMySql("sequences");
        Thread thread = Thread.currentThread();
        ClassLoader previous = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            assertThat(BeforeAndAfter.assertSame(db, loader.loadClass(SCENARIO).asSubclass(Scenario.class)))
                    .isEqualTo(List.of(List.of("7", "40"), List.of("41"), List.of(32, 1), 1L, "seven", 1));
        } finally {
            thread.setContextClassLoader(previous);
        }
    }

    /** Hides the new version of tk.mybatis, and has a MyBatis of its own, since that remembers the classes that expressions name. */
    private static final class OldVersionLoader extends URLClassLoader {
        OldVersionLoader(URL... urls) {
            super(urls, Version3TemplatesTest.class.getClassLoader());
        }

        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith("tk.mybatis.") && !name.startsWith("org.apache.ibatis.")) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
    }
}
