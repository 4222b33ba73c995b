package io.sqlprovider.rewrite.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the tables against the public names in the peers' jars and in ours. */
class NameTablesTest {
    @Test
    void everyCounterpartIsPublicApi() {
        List<String> counterparts = Tables.CLASSES.stream()
                .flatMap(entry -> counterpart(entry.owner() + "." + entry.name()).stream())
                .toList();
        assertThat(counterparts).hasSizeGreaterThan(150).noneMatch(name -> name.contains(".internal."));
        assertThat(counterparts.stream().filter(name -> load(name)
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .isEmpty()))
                .isEmpty();
    }

    @Test
    void everyHandlerThatOnlyTextCanNameResolves() {
        var aliases = new io.sqlprovider.session.Configuration().getTypeAliasRegistry();
        assertThat(Tables.CLASSES.stream().filter(entry -> entry.outcome().is(Outcome.Kind.NAMED)))
                .isNotEmpty()
                .allSatisfy(
                        entry -> assertThat(aliases.resolveAlias(entry.outcome().value() + "." + entry.name()))
                                .isAssignableTo(io.sqlprovider.type.TypeHandler.class));
    }

    @Test
    void everyClassOfThePeersIsMappedOrMarked() throws IOException {
        assertThat(peerClasses()).hasSizeGreaterThan(500).allSatisfy(name -> assertThat(NameTable.BASE.ofClass(name))
                .as(name)
                .isNotNull());
    }

    @Test
    void everyListedClassExists() throws IOException {
        Set<String> inOtherJars = Set.of(
                "org.mybatis.spring.boot.test.autoconfigure",
                "tk.mybatis.mapper.autoconfigure",
                "com.github.pagehelper.autoconfigure");
        assertThat(Tables.CLASSES.stream()
                        .filter(entry -> !entry.name().equals("*") && !inOtherJars.contains(entry.owner()))
                        .map(entry -> entry.owner() + "." + entry.name())
                        .filter(Predicate.not(peerClasses()::contains)))
                .isEmpty();
    }

    @Test
    void theTableOfMembersIsWhatTheCounterpartsLack() throws IOException {
        Set<String> lacking = new TreeSet<>();
        for (String name : peerClasses()) {
            counterpart(name)
                    .ifPresent(
                            ours -> compare(load(name).orElseThrow(), load(ours).orElseThrow(), lacking));
        }
        Set<String> listed = Tables.MEMBERS.stream()
                .filter(entry -> !entry.outcome().is(Outcome.Kind.DROP))
                .map(entry -> entry.owner() + "." + entry.name())
                .collect(Collectors.toSet());
        assertThat(listed.stream().filter(name -> !lacking.contains(name)))
                .as("no longer lacking: remove from members.txt")
                .isEmpty();
        assertThat(lacking.stream()
                        .filter(name -> NameTable.BASE.ofMember(Tables.parent(name), Tables.simpleName(name)) == null))
                .as("missing from members.txt")
                .isEmpty();
    }

    @Test
    void everyPageThatAMarkPointsToExists() {
        assertThat(Stream.of(Tables.CLASSES, Tables.MEMBERS, Tables.ARTIFACTS, Tables.KEYS)
                        .flatMap(List::stream)
                        .map(Tables.Entry::outcome)
                        .filter(outcome -> outcome.is(Outcome.Kind.MARK)))
                .isNotEmpty()
                .allSatisfy(outcome ->
                        assertThat(Path.of("../docs", outcome.value())).exists());
    }

    @Test
    void everyKeyThatMovesIsASetting() throws IOException {
        String page = Files.readString(Path.of("../docs/settings.md"));
        assertThat(Tables.KEYS.stream()
                        .filter(entry -> entry.outcome().is(Outcome.Kind.RENAME)
                                && !entry.name().equals("order"))
                        .map(entry -> entry.outcome().value() + "." + entry.name())
                        .filter(key -> !page.contains("`" + key + "`")))
                .isEmpty();
    }

    private static void compare(Class<?> peer, Class<?> ours, Set<String> lacking) {
        Set<String> offered = Stream.concat(members(ours), members(Object.class))
                .map(java.lang.reflect.Member::getName)
                .collect(Collectors.toSet());
        members(peer)
                .filter(member -> !offered.contains(member.getName()))
                .filter(member ->
                        NameTable.BASE.ofPackage(member.getDeclaringClass().getPackageName()) != null)
                .forEach(member -> lacking.add(member.getDeclaringClass().getName() + "." + member.getName()));
        if (peer.getEnclosingClass() == null && isConstructible(peer)) {
            if (!isConstructible(ours)) {
                lacking.add(peer.getName() + ".new");
            }
            if (Modifier.isFinal(ours.getModifiers()) && !Modifier.isFinal(peer.getModifiers())) {
                lacking.add(peer.getName() + ".extends");
            }
        }
        for (Class<?> nested : peer.getDeclaredClasses()) {
            if (Modifier.isPublic(nested.getModifiers())) {
                Stream.of(ours.getClasses())
                        .filter(twin -> twin.getSimpleName().equals(nested.getSimpleName()))
                        .findFirst()
                        .ifPresentOrElse(
                                twin -> compare(nested, twin, lacking),
                                () -> lacking.add(peer.getName() + "." + nested.getSimpleName()));
            }
        }
    }

    private static boolean isConstructible(Class<?> type) {
        return type.getConstructors().length > 0 && !Modifier.isAbstract(type.getModifiers());
    }

    private static Stream<java.lang.reflect.Member> members(Class<?> type) {
        return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getFields()));
    }

    private static Optional<String> counterpart(String name) {
        return Optional.ofNullable(NameTable.BASE.ofClass(name))
                .filter(outcome -> outcome.is(Outcome.Kind.RENAME))
                .map(Outcome::value);
    }

    private static Optional<Class<?>> load(String name) {
        try {
            return Optional.of(Class.forName(name, false, NameTablesTest.class.getClassLoader()));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }

    private static Set<String> peerClasses() throws IOException {
        Set<String> names = new TreeSet<>();
        for (Path path : Sources.classPath()) {
            if (String.valueOf(path.getFileName()).matches("(mybatis|mapper|pagehelper)-.*\\.jar")) {
                try (JarFile jar = new JarFile(path.toFile())) {
                    jar.stream()
                            .map(JarEntry::getName)
                            .filter(entry -> entry.matches("[\\w/]+\\.class"))
                            .forEach(entry ->
                                    names.add(entry.replace(".class", "").replace('/', '.')));
                }
            }
        }
        return names;
    }
}
