package org.pandalus;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arrows between packages, and the rules that keep every output the same everywhere. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.pandalus");

  @ParameterizedTest
  @CsvSource({
    "numeric.., ''",
    "unit.., ''",
    "science.., numeric",
    "figure.., result",
    "result.., unit",
    "input.., unit",
    "model.., science numeric unit result input",
    "analysis.., model science numeric unit result input",
    "status.., model numeric unit result input",
    "advice.., status model numeric unit result input",
    "compare.., result unit",
    "document.., result unit compare figure..",
    "render.., document.. figure.. result",
    "build.., numeric unit result input model.. analysis status advice compare figure.. document.."
        + " render..",
    "archive.., unit result input compare document build",
    "legacy.., numeric unit result input model.."
  })
  void aPackageUsesOnlyThoseBelowIt(String name, String allowed) {
    String[] permitted =
        Stream.of((name + " " + allowed).strip().split(" "))
            .map(one -> "org.pandalus." + one)
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("org.pandalus." + name)
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage("org.pandalus..")
                .and(JavaClass.Predicates.resideOutsideOfPackages(permitted)))
        .check(CLASSES);
  }

  @Test
  void noModelKnowsAnother() {
    slices().matching("org.pandalus.model.(*)..").should().notDependOnEachOther().check(CLASSES);
  }

  @Test
  void modelsReadNoFilesAndDrawNothing() {
    noClasses()
        .that()
        .resideInAnyPackage("org.pandalus.model..", "org.pandalus.analysis..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.awt..")
        .check(CLASSES);
  }

  @Test
  void nothingCallsWhatVariesByProcessorClockOrPlace() {
    Pattern varying =
        Pattern.compile(
            "java\\.lang\\.Math\\.(a?(sin|cos|tan)[h2]?|exp(m1)?|log(10|1p)?|pow|cbrt|hypot|random)\\(.*|java\\.time\\.\\w+\\.now\\(.*|java\\.util\\.(Locale|TimeZone)\\.getDefault.*|java\\.lang\\.System\\.(currentTimeMillis|lineSeparator).*|java\\.lang\\.String\\.(to(Lower|Upper)Case|getBytes)\\(\\)");
    noClasses()
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "a varying method",
                call -> varying.matcher(call.getTarget().getFullName()).matches()))
        .check(CLASSES);
  }
}
