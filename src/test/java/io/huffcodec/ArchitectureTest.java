package io.huffcodec;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.huffcodec.segment.SegmentKind;
import io.huffcodec.support.bits.BitWriter;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.huffcodec");

  /** From the top down; the root package is the empty name. */
  private static final List<String> LAYERS =
      List.of(
          ".cli",
          ".cli.inspection",
          ".cli.grep",
          ".cli.tar",
          ".cli.decoding",
          ".cli.files",
          ".cli.arguments",
          ".cli.console",
          ".cli.examine",
          ".hadoop",
          "",
          ".container.buffer",
          ".container.access",
          ".container.stream",
          ".container.frame",
          ".segment.choosing",
          ".segment",
          ".settings",
          ".model.columns.cutters",
          ".model.columns.planning",
          ".model.columns.writing",
          ".model.columns",
          ".model.ranges.finding",
          ".model.ranges",
          ".model.sorting",
          ".model.dictionary",
          ".model.matches.search",
          ".model.matches",
          ".model.numbers",
          ".model.trained",
          ".model.alphabet",
          ".huffman.header",
          ".huffman.payload",
          ".huffman.kernel",
          ".huffman.code",
          ".support.memory",
          ".support.bits",
          ".support.report",
          ".format");

  private static final Set<String> EXPORTED =
      Set.of("io.huffcodec", "io.huffcodec.format", "io.huffcodec.hadoop");

  @Test
  void dependenciesPointDownward() {
    List<String> packages = LAYERS.stream().map(layer -> "io.huffcodec" + layer).toList();
    CLASSES.forEach(type -> assertTrue(packages.contains(type.getPackageName()), type.getName()));
    for (int i = 1; i < packages.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(packages.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages.subList(0, i).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void theCommandReachesTheCoreThroughOneDoor() {
    classes()
        .that()
        .resideInAPackage("..cli..")
        .and()
        .resideOutsideOfPackage("..examine")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "..cli..",
            "io.huffcodec",
            "io.huffcodec.format",
            "io.huffcodec.support.report",
            "",
            "java..",
            "org..",
            "picocli..")
        .check(CLASSES);
  }

  @Test
  void aSegmentKindIsKnownOnlyToItsUnitAndTheIdTable() {
    for (SegmentKind kind : SegmentKind.values()) {
      String unit = "io.huffcodec.segment." + titleCase(kind) + "Segment";
      assertEquals(Set.of(unit), usersOf(kind), kind.name());
      assertTrue(
          CLASSES.get(unit + "$Reader").isAssignableTo("io.huffcodec.segment.SegmentReader"));
    }
  }

  @Test
  void theFormatKnowsNothingOfTheWritersGuesses() {
    noClasses()
        .that()
        .resideInAnyPackage("..segment", "..columns", "..columns.writing", "..matches", "..sorting")
        .or()
        .haveNameMatching(".*\\.(BlockHead|Tag|Marker|Chain|RecordReader|BodyDecoder)")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..choosing", "..cutters", "..planning", "..search")
        .check(CLASSES);
  }

  @Test
  void theGuessesWriteNoFieldsOfTheirOwn() {
    noClasses()
        .that()
        .resideInAnyPackage("..choosing", "..cutters", "..planning", "..search")
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "a field is written",
                call ->
                    call.getTargetOwner().isEquivalentTo(BitWriter.class)
                        && call.getName().startsWith("write")))
        .check(CLASSES);
  }

  private static String titleCase(Enum<?> constant) {
    return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
  }

  /** Returns the top-level classes, other than its own, that name a constant. */
  private static Set<String> usersOf(Enum<?> constant) {
    Class<?> table = constant.getDeclaringClass();
    return CLASSES.get(table).getField(constant.name()).getAccessesToSelf().stream()
        .map(access -> access.getOriginOwner().getName().replaceFirst("\\$.*", ""))
        .filter(name -> !name.equals(table.getName()))
        .collect(Collectors.toSet());
  }

  @Test
  void optionalLibrariesStayInTheirFrontEnds() {
    Map.of("..cli..", "picocli..", "..hadoop", "org.apache.hadoop..")
        .forEach(
            (ours, theirs) ->
                noClasses()
                    .that()
                    .resideOutsideOfPackage(ours)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(theirs)
                    .check(CLASSES));
  }

  @Test
  void theLibraryHasNoGlobalStateAndPrintsNothing() {
    fields()
        .that()
        .areStatic()
        .and()
        .areDeclaredInClassesThat()
        .resideOutsideOfPackage("..cli..")
        .should()
        .beFinal()
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("..cli..")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(PrintStream.class)
        .check(CLASSES);
  }

  /** A line leaves the list only with an upgrade step in the changelog. */
  @Test
  void thePublicApiIsTheRecordedOne() throws IOException {
    Set<String> api = new TreeSet<>();
    CLASSES.stream()
        .filter(type -> EXPORTED.contains(type.getPackageName()))
        .map(type -> (Class<?>) type.reflect())
        .filter(type -> Modifier.isPublic(type.getModifiers()))
        .forEach(
            type -> {
              api.add(
                  type.toGenericString().replace("sealed ", "")
                      + " : "
                      + type.getSuperclass().getName());
              Stream.of(
                      type.getDeclaredConstructors(),
                      type.getDeclaredMethods(),
                      type.getDeclaredFields())
                  .<Member>flatMap(Stream::of)
                  .filter(
                      member ->
                          (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                              && !member.isSynthetic())
                  .forEach(member -> api.add(member.toString()));
            });
    Files.write(Path.of("target", "public-api.txt"), api);
    assertEquals(
        Files.readAllLines(Path.of("src", "test", "resources", "public-api.txt")),
        List.copyOf(api));
  }
}
