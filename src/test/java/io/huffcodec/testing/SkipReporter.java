package io.huffcodec.testing;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.LifecycleMethodExecutionExceptionHandler;
import org.junit.jupiter.api.extension.TestWatcher;
import org.opentest4j.TestAbortedException;

/** Names each test that does not run, and why. Maven itself would only count them. */
public final class SkipReporter implements TestWatcher, LifecycleMethodExecutionExceptionHandler {
  /** What tests print goes to files, and this must be seen. */
  private static final PrintStream CONSOLE =
      new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);

  /** A watcher hears nothing of a class that gives up before its first test. */
  @Override
  public void handleBeforeAllMethodExecutionException(ExtensionContext tests, Throwable cause)
      throws Throwable {
    if (cause instanceof TestAbortedException) {
      testAborted(tests, cause);
    }
    throw cause;
  }

  @Override
  public void testAborted(ExtensionContext test, Throwable cause) {
    testDisabled(test, Optional.ofNullable(cause).map(Throwable::getMessage));
  }

  @Override
  public void testDisabled(ExtensionContext test, Optional<String> reason) {
    String method = test.getTestMethod().map(found -> "." + found.getName()).orElse("");
    String name = test.getRequiredTestClass().getSimpleName() + method;
    CONSOLE.println("Skipped " + name + ": " + reason.orElse("no reason was given"));
  }
}
