package io.huffcodec.huffman.kernel;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(60)
class KernelGateTest {
  private final Vectors kernels =
      (Vectors)
          Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {Vectors.class},
              (proxy, method, arguments) -> null);

  @Test
  void callersGoOnWithPlainCodeUntilTheKernelsAreReady() {
    AtomicInteger preparations = new AtomicInteger();
    CompletableFuture<Thread> started = new CompletableFuture<>();
    CompletableFuture<Vectors> ready = new CompletableFuture<>();
    KernelGate gate =
        new KernelGate(
            100,
            () -> {
              preparations.incrementAndGet();
              started.complete(Thread.currentThread());
              return ready.join();
            });
    assertNull(gate.pass(99));
    assertEquals(0, preparations.get());
    assertNull(gate.pass(1));
    assertTrue(started.join().isDaemon());
    assertNull(gate.pass(1000));

    ready.complete(kernels);
    assertDoesNotThrow(() -> started.join().join());
    assertSame(kernels, gate.pass(1));
    assertEquals(1, preparations.get());
  }

  @ParameterizedTest
  @EnumSource(KernelJob.class)
  void aKernelThatFailsItsDrillIsNotUsed(KernelJob job) {
    AtomicInteger calls = new AtomicInteger();
    Object failing =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Vectors.class},
            (proxy, method, arguments) -> {
              calls.incrementAndGet();
              throw new IllegalStateException();
            });
    assertFalse(new KernelWarmUp((Vectors) failing).getsFast(job));
    assertEquals(1, calls.get());
  }
}
