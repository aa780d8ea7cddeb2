package org.pandalus.build;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pandalus.Fixtures;
import org.pandalus.Starters;

class GeneratedTest {
  @Test
  void theSchemaTheKeyReferenceAndTheSimulatedRecordsAreInStep() {
    Generated.files()
        .forEach(
            (file, text) ->
                assertThat(Fixtures.read(file).equals(text))
                    .as(file + " is out of date: run 'mvn -q test-compile exec:exec@regenerate'")
                    .isTrue());
  }

  @Test
  void theSchemaAcceptsEveryShippedAssessmentAndNoMistypedKey() throws IOException {
    com.networknt.schema.JsonSchema schema =
        JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
            .getSchema(Fixtures.read(Generated.SCHEMA));
    try (Stream<Path> folders = Files.list(Path.of("inputs"))) {
      assertThat(folders.map(folder -> Fixtures.read(Starters.yaml(folder))))
          .isNotEmpty()
          .allSatisfy(yaml -> assertThat(schema.validate(yaml, InputFormat.YAML)).isEmpty());
    }
    assertThat(schema.validate("runs: {a: {model: csa, natural-mortalty: 0.2}}", InputFormat.YAML))
        .isNotEmpty();
    assertThat(schema.validate("runs: {a: {like: b, bootstrap: {trials: many}}}", InputFormat.YAML))
        .isNotEmpty();
  }
}
