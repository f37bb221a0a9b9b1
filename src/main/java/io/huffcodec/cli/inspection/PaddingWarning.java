package io.huffcodec.cli.inspection;

import io.huffcodec.cli.console.Messages;

/** Tells the user of zeros after a file's last member, which are no part of the format. */
record PaddingWarning(Messages messages, boolean quiet) {
  void give(String name, long zeros) {
    if (zeros > 0 && !quiet) {
      messages.print(name + ": ignored " + zeros + " zero bytes after the last member");
    }
  }
}
