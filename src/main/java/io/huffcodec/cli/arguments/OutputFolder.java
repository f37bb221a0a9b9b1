package io.huffcodec.cli.arguments;

/**
 * Where outputs go, if not beside their inputs.
 *
 * @param mirrors whether the folders of an input's path are repeated there
 */
public record OutputFolder(String name, boolean mirrors) {
  String option() {
    return mirrors ? "--output-dir-mirror" : "--output-dir-flat";
  }
}
