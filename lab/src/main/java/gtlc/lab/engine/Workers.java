package gtlc.lab.engine;

import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;

/** Runs jobs from several threads at once, each in a {@link Worker} that is free or new. */
public final class Workers implements Runner, AutoCloseable {
  private final Supplier<Worker> maker;
  private final Deque<Worker> idle = new ConcurrentLinkedDeque<>();

  public Workers(Supplier<Worker> maker) {
    this.maker = maker;
  }

  @Override
  public Trial run(Job job) {
    Worker worker = Objects.requireNonNullElseGet(idle.poll(), maker);
    try {
      return worker.run(job);
    } finally {
      idle.push(worker);
    }
  }

  /** No job may still be running. */
  @Override
  public void close() {
    idle.forEach(Worker::close);
  }
}
