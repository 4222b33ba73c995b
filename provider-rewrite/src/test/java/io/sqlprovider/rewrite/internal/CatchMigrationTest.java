package io.sqlprovider.rewrite.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatchMigrationTest {
    private static String migrated(String text) {
        return new Sources().with("A.java", text).migrated("A.java");
    }

    private static void assertCompiles(String source, Path folder) throws IOException {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        Path file = Files.writeString(folder.resolve("A.java"), source);
        int result = ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "-proc:none", "-cp", System.getProperty("java.class.path"), file.toString());
        assertThat(result).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    }

    @Test
    void aCatchThatOnlyACursorNeededIsRemoved(@TempDir Path folder) throws IOException {
        String after = migrated("""
                import java.io.IOException;
                import org.apache.ibatis.cursor.Cursor;
                import org.apache.ibatis.session.SqlSession;
                class A {
                    Object first(SqlSession open) {
                        try (SqlSession session = open; var rows = session.selectCursor("all")) {
                            return java.util.Optional.of(rows.iterator().next()).orElseThrow(IllegalStateException::new);
                        } catch (IOException e) {
                            e.printStackTrace();
                        }
                        return null;
                    }
                    void close(Cursor<String> rows) {
                        try {
                            rows.close();
                        } catch (IOException ignored) {
                        }
                        try (rows) {
                            rows.forEach(row -> System.out.println(row));
                        } catch (IOException | IllegalStateException e) {
                            throw new RuntimeException(e);
                        }
                        try {
                            try (rows) {}
                            int count = 1;
                        } catch (IOException e) {
                        }
                        int count = 2;
                    }
                }
                """);

        assertThat(after).isEqualTo("""
                import io.sqlprovider.session.Cursor;
                import io.sqlprovider.session.SqlSession;
                class A {
                    Object first(SqlSession open) {
                        try (SqlSession session = open; var rows = session.selectCursor("all")) {
                            return java.util.Optional.of(rows.iterator().next()).orElseThrow(IllegalStateException::new);
                        }
                    }
                    void close(Cursor<String> rows) {
                        rows.close();
                        try (rows) {
                            rows.forEach(row -> System.out.println(row));
                        } catch (IllegalStateException e) {
                            throw new RuntimeException(e);
                        }
                        {
                            try (rows) {}
                            int count = 1;
                        }
                        int count = 2;
                    }
                }
                """);
        assertCompiles(after, folder);
    }

    @Test
    void aCatchThatSomethingElseNeedsStays(@TempDir Path folder) throws IOException {
        String source = """
                import java.io.*;
                import %s.Cursor;
                class A {
                    void export(Cursor<String> rows, Writer out, BufferedReader in) {
                        try (rows) { out.write("a"); } catch (IOException e) {}
                        try (rows; in) {} catch (IOException e) {}
                        try (rows) { new FileReader("a"); } catch (IOException e) {}
                        try (rows) { throw new IOException(); } catch (IOException e) {}
                        try (rows) {} catch (Exception e) {}
                    }
                }
                """;

        String after = migrated(source.formatted("org.apache.ibatis.cursor"));

        assertThat(after).isEqualTo(source.formatted("io.sqlprovider.session"));
        assertCompiles(after, folder);
    }

    @Test
    void whatAnInnerCatchHandlesDoesNotKeepTheOuterOne(@TempDir Path folder) throws IOException {
        String after = migrated("""
                import java.io.*;
                import org.apache.ibatis.cursor.Cursor;
                class A {
                    void export(Cursor<String> rows, Writer out) {
                        try (rows) {
                            try { out.write("a"); } catch (IOException inner) {}
                            java.util.concurrent.Callable<Object> later = () -> out.append('a');
                        } catch (IOException outer) {}
                    }
                }
                """);

        assertThat(after).contains("inner").doesNotContain("outer");
        assertCompiles(after, folder);
    }

    @Test
    void aCatchIsMarkedWhenTheExceptionsOfACallAreUnknown() {
        assertThat(migrated("""
                import org.apache.ibatis.cursor.Cursor;
                class A {
                    void export(Cursor<String> rows, Missing out) {
                        try (rows) { out.write(); } catch (java.io.IOException e) {}
                    }
                }
                """))
                .contains("migration: Cursor.close() throws no IOException", "catch (java.io.IOException e)");
    }

    @Test
    void aCatchOfABindingExceptionIsMarkedOnlyUnderSpring() {
        String source = """
                import org.apache.ibatis.binding.BindingException;
                class A {
                    void call(Runnable mapper) {
                        try { mapper.run(); } catch (BindingException e) {}
                        throw new BindingException();
                    }
                }
                """;

        assertThat(migrated(source)).doesNotContain("migration:");
        assertThat(migrated("import org.springframework.stereotype.Service;\n" + source))
                .containsOnlyOnce("migration:")
                .containsPattern("cause of a ProviderSystemException.*\n +try");
    }
}
