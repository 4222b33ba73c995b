package io.sqlprovider.spring;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .importUrl(MapperScan.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void packagesFormNoCycles() {
        slices().matching("io.sqlprovider.(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void theEngineIsReachedOnlyThroughItsHostPackage() {
        noClasses()
                .should()
                .dependOnClassesThat(
                        resideInAnyPackage("io.sqlprovider.internal..", "io.sqlprovider.pagehelper.internal")
                                .and(resideOutsideOfPackage("io.sqlprovider.internal.host")))
                .check(MAIN);
    }

    @Test
    void theBeansThatUsersDeclareNeedNoSpringBoot() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "io.sqlprovider.spring", "..internal.beans", "..internal.failure", "..internal.transaction")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.springframework.boot..")
                .check(MAIN);
    }
}
