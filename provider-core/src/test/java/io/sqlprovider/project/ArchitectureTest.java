package io.sqlprovider.project;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import io.sqlprovider.sql.SQL;
import io.sqlprovider.testkit.ModuleRules;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "io.sqlprovider";
    private static final ModuleRules RULES = new ModuleRules(SQL.class);
    private static final JavaClasses ENGINE = RULES.classes();

    @Test
    void internalPackagesFormNoCycles() {
        RULES.checkInternalPackagesFormNoCycles();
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
        RULES.checkEveryPackageIsNullMarked();
    }

    @Test
    void staticFieldsAreFinal() {
        RULES.checkStaticFieldsAreFinal();
    }
}
