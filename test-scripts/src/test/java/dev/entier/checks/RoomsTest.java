package dev.entier.checks;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The inner packages depend one way. Only the API's own classes, which all of them use, also call into them. */
class RoomsTest {
    private static final JavaClasses LIBRARY = new ClassFileImporter()
            .withImportOption(location -> !location.contains("Test"))
            .importPackages("dev.entier.runtime", "dev.entier.core");

    /** From the bottom up. The rooms of one floor know nothing of each other. */
    private static final List<List<String>> FLOORS = List.of(
            List.of("magnitude", "text"),
            List.of("number"),
            List.of("value"),
            List.of("host", "operation"),
            List.of("business", "tcl", "typed"));

    @Test
    void eachRoomOfTheRuntimeUsesOnlyThoseBelowIt() {
        for (int floor = 0; floor < FLOORS.size(); floor++) {
            for (String room : FLOORS.get(floor)) {
                String[] forbidden = FLOORS.stream()
                        .skip(floor)
                        .flatMap(List::stream)
                        .filter(other -> !other.equals(room))
                        .map(RoomsTest::packages)
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage(packages(room))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(forbidden)
                        .check(LIBRARY);
            }
        }
    }

    private static String packages(String room) {
        return "dev.entier.runtime." + room + "..";
    }

    @Test
    void everyPackageOfTheRuntimeIsInARoom() {
        String[] rooms = Stream.concat(
                        Stream.of("dev.entier.runtime"),
                        FLOORS.stream().flatMap(List::stream).map(RoomsTest::packages))
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("dev.entier.runtime..")
                .should()
                .resideOutsideOfPackages(rooms)
                .check(LIBRARY);
    }

    @Test
    void noInnerPackagesFormACircle() {
        slices().matching("dev.entier.runtime.(**)").should().beFreeOfCycles().check(LIBRARY);
        slices().matching("dev.entier.core.(**)").should().beFreeOfCycles().check(LIBRARY);
    }
}
