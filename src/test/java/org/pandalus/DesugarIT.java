package org.pandalus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** That writing out the jar's lambdas and records changes nothing that they do. */
class DesugarIT {
  @Test
  void eachFormBehavesAsJavasOwn(@TempDir Path temp) throws Exception {
    Path jar = temp.resolve("sugared.jar");
    Jar.output(
        Jar.shell(
            Path.of("target/test-classes"),
            "jar cf '%s' org/pandalus/Sugared*; java -cp '%s' ../../src/build/Desugar.java '%1$s'"
                .formatted(jar, System.getProperty("java.class.path"))));
    try (URLClassLoader loader = loader(jar)) {
      Object rewritten = loader.loadClass(Sugared.class.getName()).getConstructor().newInstance();
      assertThat(((Supplier<?>) rewritten).get()).isEqualTo(new Sugared().get());
    }
    assertEachClassIsSoundAndPlain(jar);
  }

  @Test
  void thePackagedJarIsSoundAndPlain() throws Exception {
    assertEachClassIsSoundAndPlain(Jar.FILE);
  }

  /** Asking for a class's constructors links it, and so verifies its code. */
  private static void assertEachClassIsSoundAndPlain(Path jar) throws Exception {
    try (ZipFile zip = new ZipFile(jar.toFile());
        URLClassLoader loader = loader(jar)) {
      List<String> classes =
          zip.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.startsWith("org/pandalus/") && name.endsWith(".class"))
              .toList();
      assertThat(classes).anyMatch(name -> name.contains("$Lambda$"));
      for (String file : classes) {
        loader.loadClass(file.replace(".class", "").replace('/', '.')).getDeclaredConstructors();
        assertThat(new String(zip.getInputStream(zip.getEntry(file)).readAllBytes(), ISO_8859_1))
            .as(file)
            .doesNotContain("metafactory");
      }
    }
  }

  private static URLClassLoader loader(Path jar) throws IOException {
    return new URLClassLoader(
        new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
  }
}
