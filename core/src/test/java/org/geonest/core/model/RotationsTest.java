package org.geonest.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RotationsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "180, 0|0,180",
        "-90,360,270|0,270",
        "STEP:120|0,120,240",
        "step:100|0,100,200,300",
        "22.5|22.5"
      })
  void readsListsAndSteps(String text, String expected) {
    assertThat(Rotations.parse(text)).hasToString(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "left", "step:0", "step:-5", "NaN"})
  void refusesAnythingElse(String text) {
    assertThatThrownBy(() -> Rotations.parse(text)).isInstanceOf(IllegalArgumentException.class);
  }
}
