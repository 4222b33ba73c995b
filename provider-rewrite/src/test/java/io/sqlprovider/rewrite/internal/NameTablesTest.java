package io.sqlprovider.rewrite.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.asm.Opcodes;

/** Holds the tables against the signatures in the peers' jars and in ours. */
class NameTablesTest {
    /** Versions that applications still use. The build fetches them into the local repository, beside the newest. */
    private static final Map<String, String> OLDER_VERSIONS = Map.of(
            "mybatis", "3.5.19",
            "mapper", "3.4.6",
            "mybatis-plus-annotation", "3.5.7",
            "mybatis-plus-core", "3.5.7",
            "mybatis-plus-extension", "3.5.7",
            "mybatis-plus-spring", "3.5.12",
            "mybatis-plus-spring-boot-autoconfigure", "3.5.7");

    private static final List<Path> PEER_JARS = Sources.classPath().stream()
            .filter(path -> String.valueOf(path.getFileName()).matches("(mybatis|mapper|pagehelper)-.*\\.jar"))
            .toList();
    private static final Signatures NEWEST = new Signatures(PEER_JARS);
    private static final List<Signatures> PEERS = List.of(
            NEWEST,
            new Signatures(PEER_JARS.stream().flatMap(NameTablesTest::older).toList()));

    @Test
    void everyCounterpartIsPublicApi() {
        List<String> counterparts = Stream.concat(
                        counterparts(Tables.CLASSES, NameTable.BASE),
                        counterparts(Tables.OPTIONAL_CLASSES, NameTable.EXTENDED))
                .toList();
        assertThat(counterparts).hasSizeGreaterThan(150).noneMatch(name -> name.contains(".internal."));
        assertThat(counterparts.stream().filter(name -> NEWEST.find(name)
                        .filter(type -> type.is(Opcodes.ACC_PUBLIC))
                        .isEmpty()))
                .as("not a public class of ours")
                .isEmpty();
    }

    @Test
    void theBaseTablesNeedNoOptionalModule() {
        assertThat(Stream.concat(Tables.CLASSES.stream(), Tables.MEMBERS.stream()))
                .noneMatch(entry -> entry.outcome().value().matches("io\\.sqlprovider\\.(compat|plus)\\b.*"));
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
    void everyClassOfThePeersIsMappedOrMarked() {
        assertThat(PEERS.stream().flatMap(peers -> peers.inJars().stream()))
                .hasSizeGreaterThan(500)
                .filteredOn(name -> !name.startsWith("org.mybatis.dynamic."))
                .allSatisfy(name ->
                        assertThat(NameTable.BASE.ofClass(name)).as(name).isNotNull());
    }

    @Test
    void everyListedClassExists() {
        Set<String> inOtherJars = Set.of(
                "org.mybatis.spring.boot.test.autoconfigure",
                "com.baomidou.mybatisplus.test.autoconfigure",
                "tk.mybatis.mapper.autoconfigure",
                "com.github.pagehelper.autoconfigure");
        assertThat(Stream.concat(Tables.CLASSES.stream(), Tables.OPTIONAL_CLASSES.stream())
                        .filter(entry -> !entry.name().equals("*") && !inOtherJars.contains(entry.owner()))
                        .map(Tables.Entry::fullName)
                        .filter(name ->
                                PEERS.stream().noneMatch(peers -> peers.inJars().contains(name))))
                .as("not a class of the peers")
                .isEmpty();
    }

    @Test
    void theBaseTableOfMembersIsWhatTheCounterpartsLack() {
        assertListsWhatIsLacking(Tables.MEMBERS, NameTable.BASE);
    }

    @Test
    void theOptionalTablesOfMembersAreWhatTheirCounterpartsLack() {
        assertListsWhatIsLacking(Tables.OPTIONAL_MEMBERS, NameTable.EXTENDED);
    }

    @Test
    void everyRedirectedMemberGoesToAPublicStaticMethod() {
        assertThat(memberRows(Outcome.Kind.CALL)
                        .map(entry -> entry.outcome().value())
                        .filter(method -> NEWEST.members(Tables.parent(method)).stream()
                                .noneMatch(member -> member.name().equals(Tables.simpleName(method))
                                        && member.is(Opcodes.ACC_PUBLIC)
                                        && member.is(Opcodes.ACC_STATIC))))
                .isEmpty();
    }

    @Test
    void everyRenamedMemberHasItsNewNameInACounterpart() {
        List<String> offered = counterparts(
                        Stream.concat(Tables.CLASSES.stream(), Tables.OPTIONAL_CLASSES.stream())
                                .toList(),
                        NameTable.EXTENDED)
                .flatMap(ours -> NEWEST.members(ours).stream())
                .map(Signatures.Member::name)
                .toList();
        assertThat(memberRows(Outcome.Kind.RENAME)
                        .filter(entry -> !offered.contains(entry.outcome().value())))
                .isEmpty();
    }

    @Test
    void everyPageThatAMarkPointsToExists() {
        assertThat(Stream.of(
                                Tables.CLASSES,
                                Tables.MEMBERS,
                                Tables.OPTIONAL_CLASSES,
                                Tables.OPTIONAL_MEMBERS,
                                Tables.ARTIFACTS,
                                Tables.KEYS)
                        .flatMap(List::stream)
                        .map(Tables.Entry::outcome)
                        .filter(outcome -> outcome.is(Outcome.Kind.MARK))
                        .distinct())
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

    private static void assertListsWhatIsLacking(List<Tables.Entry> rows, NameTable table) {
        Gaps gaps = new Gaps(table, PEERS);
        List<String> needless = rows.stream()
                .filter(row -> row.outcome().is(Outcome.Kind.MARK) && !gaps.justifies(row))
                .map(Tables.Entry::fullName)
                .toList();
        List<String> missing = gaps.missingRows();
        assertThat(needless.size() + missing.size())
                .withFailMessage(
                        "Remove, as they are not lacking:%n%s%n%nAdd rows for:%n%s",
                        String.join("\n", needless), String.join("\n", missing))
                .isZero();
    }

    private static Stream<Tables.Entry> memberRows(Outcome.Kind kind) {
        return Stream.concat(Tables.MEMBERS.stream(), Tables.OPTIONAL_MEMBERS.stream())
                .filter(entry -> entry.outcome().is(kind));
    }

    private static Stream<String> counterparts(List<Tables.Entry> rows, NameTable table) {
        return rows.stream()
                .flatMap(entry -> Stream.ofNullable(table.ofClass(entry.fullName())))
                .filter(outcome -> outcome.is(Outcome.Kind.RENAME))
                .map(Outcome::value);
    }

    private static Stream<Path> older(Path jar) {
        Path versions = jar.resolve("../..").normalize();
        String artifact = String.valueOf(versions.getFileName());
        return Stream.ofNullable(OLDER_VERSIONS.get(artifact))
                .map(version -> versions.resolve(version).resolve(artifact + "-" + version + ".jar"));
    }
}
