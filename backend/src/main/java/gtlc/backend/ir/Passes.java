package gtlc.backend.ir;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Named passes in order, from one form to another. The types say which may follow which. */
public final class Passes<A, B> {
  private final List<String> names;
  private final BiFunction<A, PassRunner, B> all;

  private Passes(List<String> names, BiFunction<A, PassRunner, B> all) {
    this.names = names;
    this.all = all;
  }

  public static <A> Passes<A, A> none() {
    return new Passes<>(List.of(), (input, runner) -> input);
  }

  public <C extends Form> Passes<A, C> then(String name, Function<B, C> pass) {
    return new Passes<>(
        Lists.concat(names, List.of(name)),
        (input, runner) -> runner.run(name, pass, all.apply(input, runner)));
  }

  public List<String> names() {
    return names;
  }

  public B run(A input, PassRunner runner) {
    return all.apply(input, runner);
  }
}
