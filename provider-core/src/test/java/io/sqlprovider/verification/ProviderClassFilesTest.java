package io.sqlprovider.verification;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.verify.Finding;
import io.sqlprovider.verify.Report;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Providers are read from whatever class files a compiler gives, and left alone where there is none. */
class ProviderClassFilesTest {
    private static final String SOURCE = """
            package com.example.compiled;
            import io.sqlprovider.annotation.SelectProvider;
            public interface Books {
                @SelectProvider(type = Sql.class, method = "find") int find(int[] ids, String title);
                @SelectProvider(type = Sql.class, method = "inherited") int inherited(int[] ids, String title);
                class Base {
                    public String inherited() { return "select 1 where " + condition(); }
                    String condition() { return "a = #{neverUsed}"; }
                }
                class Sql extends Base {
                    public static String find(int[] ids) {
                        return "select 1 where id = #{ids[" + (ids.length - 1) + "]} and title = #{titel}";
                    }
                    @Override String condition() { return "a = #{title}"; }
                }
            }""";

    private final List<String> read = new ArrayList<>();

    @TempDir
    Path folder;

    private Path compile(String option) throws IOException {
        return compile(option, SOURCE);
    }

    private Path compile(String option, String text) throws IOException {
        Path source = Files.writeString(folder.resolve("Books.java"), text);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                option,
                                "-parameters",
                                "-proc:none",
                                "-d",
                                folder.toString(),
                                source.toString()))
                .isZero();
        return folder;
    }

    private static SqlSessionFactory factory(ClassLoader loader) throws ClassNotFoundException {
        Configuration configuration = new Configuration();
        configuration.addMapper(loader.loadClass("com.example.compiled.Books"));
        return Factories.build(configuration);
    }

    /** Checks the mapper in a loader that shows its class files only as resources, passed through {@code change}. */
    private Report verify(String option, UnaryOperator<byte[]> change) throws IOException, ClassNotFoundException {
        Path classes = compile(option);
        SqlSessionFactory factory = factory(new ClassLoader(getClass().getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                try {
                    byte[] bytes = Files.readAllBytes(classes.resolve(name.replace('.', '/') + ".class"));
                    return defineClass(name, bytes, 0, bytes.length);
                } catch (IOException absent) {
                    throw new ClassNotFoundException(name, absent);
                }
            }

            @Override
            public InputStream getResourceAsStream(String name) {
                try {
                    byte[] bytes = change.apply(Files.readAllBytes(classes.resolve(name)));
                    read.add(name);
                    return bytes == null ? null : new ByteArrayInputStream(bytes);
                } catch (IOException absent) {
                    return null;
                }
            }
        });
        assertThat(read).isEmpty();
        return factory.verify();
    }

    @Test
    void aProviderInAJarIsRead(@TempDir Path elsewhere) throws Exception {
        Path jar = elsewhere.resolve("books.jar");
        java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "cf",
                        jar.toString(),
                        "-C",
                        compile("-g").toString(),
                        "com");

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
            assertThat(factory(loader).verify().advisories()).hasSize(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-XDstringConcat=indyWithConstants", "-XDstringConcat=indy", "-XDstringConcat=inline"})
    void everyWayOfConcatenatingIsReadAndEachFileOnce(String option) throws Exception {
        assertThat(verify(option, bytes -> bytes).advisories()).singleElement().satisfies(finding -> assertThat(
                        finding.toString())
                .contains("(com/example/compiled/Books.java:12)", "Did you mean 'title'?"));
        assertThat(read).doesNotHaveDuplicates().isNotEmpty();
    }

    @Test
    void eachOfHundredsOfProvidersIsCheckedThoughASecondThreadReadsThem() throws Exception {
        int providers = 330;
        String methods = IntStream.range(0, providers)
                .mapToObj(n -> """
                        @SelectProvider(type = Sql$N.class, method = "find") int find$N(int id, String title);
                        class Sql$N { public static String find() { return "select $N where a = #{titel}"; } }
                        """.replace("$N", String.valueOf(n)))
                .collect(Collectors.joining());
        Path classes = compile("-g", SOURCE.replace("class Base {", methods + "class Base {"));

        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            assertThat(factory(loader).verify().advisories())
                    .extracting(Finding::statement)
                    .doesNotHaveDuplicates()
                    .hasSize(providers + 1);
        }
    }

    @Test
    void aFileWithoutDebugInformationGivesNoLine() throws Exception {
        assertThat(verify("-g:none", bytes -> bytes).advisories())
                .extracting(Finding::line)
                .containsExactly(0);
    }

    @Test
    void theFileOfAFutureJdkIsRead() throws Exception {
        Report report = verify("-g", bytes -> {
            bytes[7] = 120;
            return bytes;
        });

        assertThat(report.advisories()).hasSize(1);
    }

    @Test
    void aClassWithoutAReadableFileIsNotChecked() throws Exception {
        assertThat(verify("-g", bytes -> null).enforcingAdvisories().findings()).isEmpty();
        read.clear();
        assertThat(verify("-g", bytes -> new byte[] {1, 2, 3})
                        .enforcingAdvisories()
                        .findings())
                .isEmpty();
    }
}
