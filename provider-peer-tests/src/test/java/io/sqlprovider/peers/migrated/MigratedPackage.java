package io.sqlprovider.peers.migrated;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.springframework.util.FileSystemUtils;

/** A package of this module's tests after the recipe. Its files are left in {@code target/migrated}, to be looked at. */
final class MigratedPackage {
    // MyBatis Dynamic SQL only writes SQL, so an application keeps it.
    private static final Pattern PEER_JAR = Pattern.compile("(mybatis(?!-dynamic-sql)|mapper|pagehelper).*\\.jar");
    private static final Pattern PEER_CLASS = Pattern.compile(
            "(org\\.apache\\.ibatis|org\\.mybatis(?!\\.dynamic)|tk\\.mybatis|com\\.baomidou|com\\.github\\.pagehelper)\\..*");
    private static final List<Path> CLASS_PATH = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(Path::of)
            .toList();

    private final String name;
    private final Path output;

    MigratedPackage(String name) {
        this.name = name;
        this.output = Path.of("target", "migrated", name);
    }

    ClassLoader load() {
        try {
            FileSystemUtils.deleteRecursively(output);
            compile(write(RecipeRun.migrate(read(), CLASS_PATH)));
            return new Loader(output.toUri().toURL());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Map<String, String> read() throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (Path root : List.of(Path.of("src/test/java"), Path.of("src/test/resources"))) {
            Path folder = root.resolve(name.replace('.', '/'));
            if (Files.isDirectory(folder)) {
                try (Stream<Path> paths = Files.walk(folder)) {
                    for (Path file : paths.filter(Files::isRegularFile).toList()) {
                        files.put(root.relativize(file).toString(), Files.readString(file));
                    }
                }
            }
        }
        return files;
    }

    /** Writes all files, and returns the paths of the Java ones. */
    private List<String> write(Map<String, String> files) throws IOException {
        List<String> sources = new ArrayList<>();
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path path = output.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.getValue());
            if (file.getKey().endsWith(".java")) {
                sources.add(path.toString());
            }
        }
        return sources;
    }

    private void compile(List<String> sources) {
        String withoutPeers = CLASS_PATH.stream()
                .filter(path -> !PEER_JAR.matcher(path.getFileName().toString()).matches())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> arguments = new ArrayList<>(
                List.of("-g", "-parameters", "-proc:none", "-encoding", "UTF-8", "-classpath", withoutPeers));
        arguments.addAll(sources);
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(status)
                .withFailMessage("%s does not compile after the recipe:%n%s", name, messages.toString(UTF_8))
                .isZero();
    }

    /** Prefers the migrated classes and resources to the originals, and hides the peers. */
    private final class Loader extends URLClassLoader {
        Loader(URL folder) {
            super(new URL[] {folder}, MigratedPackage.class.getClassLoader());
        }

        @Override
        protected synchronized Class<?> loadClass(String className, boolean resolve) throws ClassNotFoundException {
            if (PEER_CLASS.matcher(className).matches()) {
                throw new ClassNotFoundException(className);
            }
            if (!className.startsWith(name + ".")) {
                return super.loadClass(className, resolve);
            }
            Class<?> loaded = findLoadedClass(className);
            return loaded != null ? loaded : findClass(className);
        }

        @Override
        public URL getResource(String resource) {
            URL migrated = findResource(resource);
            return migrated != null ? migrated : super.getResource(resource);
        }

        @Override
        public Enumeration<URL> getResources(String resource) throws IOException {
            return resource.startsWith(name.replace('.', '/')) ? findResources(resource) : super.getResources(resource);
        }
    }
}
