package org.libfirefighter;

import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;

/** Owns a C handle, and destroys it once it is closed or unreachable and no call uses it. */
final class Handle implements AutoCloseable {
  private static final Cleaner CLEANER = Cleaner.create();

  private final State state;
  private final Cleaner.Cleanable cleanable;

  /** Takes the handle that {@code create} leaves in its array. Messages call it {@code name}. */
  Handle(String name, Consumer<long[]> create, LongConsumer destroy) {
    Loader.load();
    long[] out = {0};
    try {
      create.accept(out);
      state = new State(name, out[0], destroy);
      cleanable = CLEANER.register(this, state::close);
    } catch (Throwable failure) {
      destroy.accept(out[0]); // A solve has a result even if its listener threw.
      throw failure;
    }
  }

  /** For a handle that only one thread knows, and keeps reachable. */
  long address() {
    return state.address;
  }

  /** Runs a call that takes a const handle. Many may run at once. */
  <T> T read(LongFunction<T> call) {
    state.enter();
    try {
      return call.apply(state.address);
    } finally {
      state.leave();
      Reference.reachabilityFence(this);
    }
  }

  /** As {@link #read}, for a call without a result. */
  void use(LongConsumer call) {
    read(
        address -> {
          call.accept(address);
          return null;
        });
  }

  /** Runs a call that changes the handle. Waiting for readers could deadlock in a listener. */
  void change(LongConsumer call) {
    synchronized (state) {
      state.checkOpen();
      if (state.readers > 0) {
        throw new IllegalStateException(state.name + " cannot change while another call uses it");
      }
      call.accept(state.address);
    }
    Reference.reachabilityFence(this);
  }

  @Override
  public void close() {
    state.close(); // Of two closers, the cleanable would let one return before the other acts.
    cleanable.clean();
  }

  /** Apart from the handle, because a cleaning action must not refer to its object. */
  private static final class State {
    final String name;
    final long address;
    final LongConsumer destroy;
    int readers;
    boolean closed;

    State(String name, long address, LongConsumer destroy) {
      this.name = name;
      this.address = address;
      this.destroy = destroy;
    }

    void checkOpen() {
      if (closed) {
        throw new IllegalStateException(name + " is closed");
      }
    }

    synchronized void enter() {
      checkOpen();
      readers++;
    }

    synchronized void leave() {
      if (--readers == 0 && closed) {
        destroy.accept(address);
      }
    }

    synchronized void close() {
      if (!closed && readers == 0) {
        destroy.accept(address);
      }
      closed = true;
    }
  }
}
