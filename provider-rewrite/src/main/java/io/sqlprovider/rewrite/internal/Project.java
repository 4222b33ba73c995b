package io.sqlprovider.rewrite.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.SourceFile;
import org.openrewrite.binary.Binary;
import org.openrewrite.java.tree.J;
import org.openrewrite.properties.tree.Properties;
import org.openrewrite.quark.Quark;
import org.openrewrite.remote.Remote;
import org.openrewrite.xml.tree.Xml;
import org.openrewrite.yaml.tree.Yaml;

/** What the steps need to know of the files that they do not see. It is complete before the first step runs. */
public final class Project {
    private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");
    private static final Pattern KEY_REFERENCE = Pattern.compile("(?:\\$\\{|\\(\")((?:mapper|pagehelper)\\.[\\w.-]+)");
    private static final Pattern TK = Pattern.compile("tk\\.mybatis(</groupId>|\\.mapper\\.|\\.spring\\.)");
    private static final Pattern PEER_CLASS = Pattern.compile(
            "org\\.apache\\.ibatis\\.|(org|tk)\\.mybatis\\.(spring|mapper)\\.|com\\.baomidou\\.mybatisplus\\.");
    private static final Pattern OPTIONAL_MODULE =
            Pattern.compile("import (static )?(com\\.baomidou\\.mybatisplus|io\\.sqlprovider\\.(compat|plus))\\.");
    private static final Pattern MAIN_SOURCE = Pattern.compile("(.*?)src/main/(java|kotlin|groovy)/.*");

    private final Set<String> ownPackages = new HashSet<>();
    private final Set<String> definedKeys = new HashSet<>();
    private final Set<String> referencedKeys = new HashSet<>();
    private final Map<Path, Set<String>> baseKeys = new HashMap<>();
    private final Set<Path> applicationResources = new TreeSet<>();
    private final Set<String> managedArtifacts = new HashSet<>();
    private final Map<String, Integer> peerVersionUses = new HashMap<>();
    private final Map<String, Integer> propertyUses = new HashMap<>();
    private final Set<String> pomProperties = new HashSet<>();
    private final Set<Path> misread = new TreeSet<>();
    private final Set<Path> poms = new HashSet<>();
    private final Set<Path> misreadSettings = new TreeSet<>();
    private final List<SourceFile> peerFiles = new ArrayList<>();
    private NameTable names = NameTable.BASE;
    private boolean optionalModules;
    private boolean myBatis;
    private boolean spring;
    private boolean tk;
    private boolean pageHelper;
    private boolean rowBounds;
    private boolean staysOnMyBatis;

    Project() {}

    void survey(SourceFile file) {
        Path path = file.getSourcePath();
        surveyApplication(file);
        surveyNames(file);
        if (file instanceof Xml.Document xml && Poms.isPom(xml)) {
            poms.add(path);
            surveyPom(xml);
        } else if (file instanceof J.CompilationUnit java) {
            surveyJava(java);
        } else if (file instanceof Yaml.Documents yaml) {
            for (int i = 0; i < yaml.getDocuments().size(); i++) {
                surveyKeys(
                        path,
                        YamlStep.keys(yaml.getDocuments().get(i).getBlock(), ""),
                        i == 0 && YamlStep.takesAdditions(yaml));
            }
        } else if (file instanceof Properties.File properties) {
            surveyKeys(path, PropertiesStep.keys(properties), true);
        } else if (!(file instanceof Xml.Document)) {
            return;
        }
        if (Encodings.isMisread(file) && Encodings.namesAPeer(file)) {
            misread.add(path);
        }
        if (Encodings.isMisread(file) && holdsSettings(file)) {
            misreadSettings.add(path);
        }
        KEY_REFERENCE.matcher(file.printAll()).results().forEach(key -> referencedKeys.add(Keys.uniform(key.group(1))));
    }

    private void surveyNames(SourceFile file) {
        if (file instanceof Quark || file instanceof Binary || file instanceof Remote) {
            return;
        }
        String text = file.printAll();
        if (file instanceof J.CompilationUnit || text.contains("batis")) {
            peerFiles.add(file);
        }
        optionalModules |= file instanceof J.CompilationUnit
                && OPTIONAL_MODULE.matcher(text).find();
    }

    /**
     * Ends the survey. The project gets the optional modules' tables if it is on MyBatis-Plus, or if these tables spare
     * it a mark that the base tables leave.
     */
    void chooseNames(UnaryOperator<SourceFile> migration) {
        boolean extended = optionalModules
                || peerFiles.stream().anyMatch(file -> {
                    Set<String> problems = problems(file, NameTable.BASE, migration);
                    return !problems.isEmpty()
                            && !problems(file, NameTable.EXTENDED, migration).containsAll(problems);
                });
        names = extended ? NameTable.EXTENDED : NameTable.BASE;
        peerFiles.clear();
    }

    private Set<String> problems(SourceFile file, NameTable table, UnaryOperator<SourceFile> migration) {
        names = table;
        return Outcome.problemsIn(migration.apply(file).printAll());
    }

    NameTable names() {
        return names;
    }

    private static boolean holdsSettings(SourceFile file) {
        return file instanceof Xml.Document xml
                ? StreamingSetting.isConfigurationFile(xml)
                : file instanceof Properties.File && Keys.isBaseFile(file.getSourcePath());
    }

    private void surveyApplication(SourceFile file) {
        Matcher source = MAIN_SOURCE.matcher(file.getSourcePath().toString().replace('\\', '/'));
        if (source.matches()) {
            String text = file.printAll();
            if (text.contains("@SpringBootApplication") || text.contains("@EnableAutoConfiguration")) {
                applicationResources.add(Path.of(source.group(1), "src/main/resources"));
            }
        }
    }

    private void surveyJava(J.CompilationUnit java) {
        String text = java.printAll();
        if (java.getPackageDeclaration() != null) {
            ownPackages.add(JavaNames.dotted(java.getPackageDeclaration().getExpression()));
        }
        tk |= TK.matcher(text).find();
        pageHelper |= text.contains("com.github.pagehelper.");
        rowBounds |= text.contains("new RowBounds(") && text.contains("org.apache.ibatis.session.");
        staysOnMyBatis |= java.getImports().stream().anyMatch(JavaImports::stops);
        myBatis |= java.getImports().stream()
                .map(anImport -> JavaNames.dotted(anImport.getQualid()))
                .anyMatch(name -> PEER_CLASS.matcher(name).lookingAt());
        spring |= text.contains("org.springframework.") || text.contains(".mybatis.spring.");
    }

    private void surveyKeys(Path file, List<String> keys, boolean forAllProfiles) {
        List<String> uniform = keys.stream().map(Keys::uniform).toList();
        if (Keys.isBootFile(file)) {
            definedKeys.addAll(uniform);
        }
        if (Keys.isBaseFile(file) && forAllProfiles) {
            baseKeys.computeIfAbsent(folder(file), folder -> new HashSet<>()).addAll(uniform);
        }
    }

    private void surveyPom(Xml.Document pom) {
        PROPERTY.matcher(pom.printAll().replaceAll("(?s)<!--.*?-->", ""))
                .results()
                .forEach(use -> propertyUses.merge(use.group(1), 1, Integer::sum));
        for (Xml.Tag section : Poms.sections(pom)) {
            section.getChild("properties")
                    .ifPresent(tag -> tag.getChildren().forEach(property -> pomProperties.add(property.getName())));
            section.getChild("dependencyManagement").stream()
                    .flatMap(Poms::dependencies)
                    .forEach(dependency -> {
                        managedArtifacts.add(Poms.coordinates(dependency));
                        surveyDependency(dependency);
                    });
            Poms.dependencies(section).forEach(dependency -> {
                Outcome outcome = Poms.outcome(dependency);
                staysOnMyBatis |= outcome != null && outcome.is(Outcome.Kind.STOP);
                myBatis |= outcome != null && outcome.is(Outcome.Kind.RENAME);
                optionalModules |= outcome != null && outcome.value().contains("provider-plus");
                spring |= outcome != null && outcome.value().startsWith("provider-spring");
                tk |= Poms.coordinates(dependency).startsWith("tk.mybatis:");
                pageHelper |= Poms.coordinates(dependency).startsWith("com.github.pagehelper:");
                surveyDependency(dependency);
            });
        }
    }

    private void surveyDependency(Xml.Tag dependency) {
        Outcome outcome = Poms.outcome(dependency);
        if (outcome != null && (outcome.is(Outcome.Kind.RENAME) || outcome.is(Outcome.Kind.DROP))) {
            peerVersionUses.merge(Poms.versionProperty(dependency), 1, Integer::sum);
        }
    }

    /** Returns the outcome of a class, or null if it is not a peer's: a project may sit in a peer's package. */
    @Nullable
    Outcome ofClass(String name) {
        return !names.lists(name) && ownsPackage(Tables.parent(name)) ? null : names.ofClass(name);
    }

    boolean ownsPackage(String name) {
        return ownPackages.contains(name);
    }

    /** Whether the project uses a library that needs MyBatis itself, and would break without it. */
    boolean staysOnMyBatis() {
        return staysOnMyBatis;
    }

    /** Whether there is anything to migrate. A project that is on SQL Provider already keeps its defaults. */
    boolean usesMyBatis() {
        return myBatis || tk || pageHelper;
    }

    boolean usesSpring() {
        return spring;
    }

    boolean usesTk() {
        return tk;
    }

    boolean pagesRowBounds() {
        return pageHelper && rowBounds;
    }

    boolean manages(String coordinates) {
        return managedArtifacts.contains(coordinates);
    }

    /** Whether a POM property of the project is used for nothing but the versions of dependencies that go. */
    boolean retires(String property) {
        return pomProperties.contains(property)
                && peerVersionUses.getOrDefault(property, 0).equals(propertyUses.get(property));
    }

    /** Whether one of Spring Boot's files sets this key or one below it. */
    boolean defines(String key) {
        String uniform = Keys.uniform(key);
        return definedKeys.stream().anyMatch(defined -> Keys.isAtOrBelow(defined, uniform));
    }

    /** Whether the application itself reads this key of tk.mybatis or PageHelper. */
    boolean reads(String key) {
        return referencedKeys.contains(Keys.uniform(key));
    }

    /** Whether this file, or one beside it, sets the key for all profiles. */
    boolean setsBeside(Path file, String key) {
        return baseKeys.getOrDefault(folder(file), Set.of()).contains(Keys.uniform(key));
    }

    /** The resource folders of the Spring Boot applications that have no file for all profiles. */
    List<Path> foldersWithoutSettings() {
        return applicationResources.stream()
                .filter(resources -> baseKeys.keySet().stream().noneMatch(folder -> folder.startsWith(resources)))
                .toList();
    }

    /** The files of a POM's module that need migrating but cannot be written, relative to it. */
    List<Path> misreadFiles(Path pom) {
        return Stream.concat(misread.stream(), usesMyBatis() ? misreadSettings.stream() : Stream.empty())
                .distinct()
                .filter(file -> poms.stream()
                        .filter(other -> other.getParent() == null || file.startsWith(folder(other)))
                        .max(Comparator.comparingInt(Path::getNameCount))
                        .equals(Optional.of(pom)))
                .map(folder(pom)::relativize)
                .toList();
    }

    private static Path folder(Path file) {
        return Objects.requireNonNullElse(file.getParent(), Path.of(""));
    }
}
