package io.sqlprovider.project;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import io.sqlprovider.sql.SQL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "io.sqlprovider";
    private static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(ArchitectureTest::hasMainSource)
            .importUrl(SQL.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void internalPackagesFormNoCycles() {
        slices().matching("io.sqlprovider.internal.(**)")
                .should()
                .beFreeOfCycles()
                .check(ENGINE);
    }

    /** A public class may be a facade that calls the internals, which use the public types in turn. */
    @Test
    void publicPackagesFormNoCycles() {
        slices().matching("io.(**)")
                .should()
                .beFreeOfCycles()
                .check(ENGINE.that(resideOutsideOfPackage("..internal..")));
    }

    @Test
    void theEngineKnowsNeitherPageHelperNorCrud() {
        noClasses()
                .that()
                .resideInAPackage("io.sqlprovider.internal..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.sqlprovider.pagehelper..", "io.sqlprovider.crud..")
                .check(ENGINE);
    }

    @Test
    void nothingDependsOnTheRootPackage() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(ROOT)
                .check(ENGINE);
    }

    @Test
    void everyPackageIsNullMarked() {
        List<String> unmarked = ENGINE.stream()
                .map(JavaClass::getPackage)
                .filter(javaPackage -> !javaPackage.isAnnotatedWith(NullMarked.class))
                .map(javaPackage -> javaPackage.getName())
                .distinct()
                .toList();

        assertThat(ENGINE.contain(SQL.class)).isTrue();
        assertThat(unmarked).isEmpty();
    }

    @Test
    void staticFieldsAreFinal() {
        fields().that().areStatic().should().beFinal().check(ENGINE);
    }

    /** Leaves out stale class files, and tests that an IDE compiles into the same directory. */
    private static boolean hasMainSource(Location location) {
        String file = location.asURI().getPath();
        String source =
                file.substring(file.lastIndexOf("/io/sqlprovider/") + 1).replaceFirst("(\\$.*)?\\.class$", ".java");
        return Files.exists(Path.of("src/main/java", source));
    }
}
