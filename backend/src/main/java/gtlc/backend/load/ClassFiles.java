package gtlc.backend.load;

import gtlc.backend.abi.Library;
import gtlc.backend.emit.InterruptPolls;
import gtlc.backend.ir.SourceSite;
import gtlc.runtime.launch.CompiledMain;
import gtlc.runtime.outcome.Outcome;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.TraceClassVisitor;

/** The class files of a program, by internal name, and the position of each of its sites. */
public record ClassFiles(Map<String, byte[]> classes, List<SourceSite> sites)
    implements CompiledProgram {
  @Override
  public Outcome run(InputStream input, OutputStream output) {
    return new Loader().main().execute(input, output);
  }

  @Override
  public Outcome runAsGuest(InputStream input, OutputStream output) {
    Map<String, byte[]> polling = new HashMap<>();
    classes.forEach((name, bytes) -> polling.put(name, InterruptPolls.insert(bytes)));
    return new ClassFiles(polling, sites).new Loader().main().executeAndJoin(input, output);
  }

  @Override
  public byte[] jar() {
    return Jars.write(classes);
  }

  @Override
  public String disassemble() {
    StringWriter text = new StringWriter();
    classes.forEach(
        (name, bytes) -> {
          // The tables are packed data, which no one could read.
          if (!name.equals(Library.SITES) && !name.equals(Library.CHECKS)) {
            new ClassReader(bytes)
                .accept(new TraceClassVisitor(new PrintWriter(text)), ClassReader.SKIP_FRAMES);
          }
        });
    return text.toString();
  }

  /** Has the JVM verify every class, as it would only when a run first needs it. */
  public CompiledProgram verified() {
    Loader loader = new Loader();
    classes.keySet().forEach(loader::link);
    return new Verified(this, new AtomicReference<>(loader));
  }

  /** The first run takes the classes that were loaded to be verified. */
  private record Verified(ClassFiles files, AtomicReference<@Nullable Loader> unused)
      implements CompiledProgram {
    @Override
    public Outcome run(InputStream input, OutputStream output) {
      Loader loader = unused.getAndSet(null);
      return loader == null ? files.run(input, output) : loader.main().execute(input, output);
    }

    @Override
    public Outcome runAsGuest(InputStream input, OutputStream output) {
      return files.runAsGuest(input, output);
    }

    @Override
    public byte[] jar() {
      return files.jar();
    }

    @Override
    public String disassemble() {
      return files.disassemble();
    }
  }

  /** A program keeps its state in static fields, so each run has a loader of its own. */
  final class Loader extends ClassLoader {
    Loader() {
      super(CompiledMain.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      byte[] bytes = classes.get(name.replace('.', '/'));
      if (bytes == null) {
        return getParent().loadClass(name);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
    }

    /** Reflection links a class, and so verifies it, without running its initialiser. */
    Class<?> link(String internalName) {
      try {
        Class<?> loaded = Class.forName(internalName.replace('/', '.'), false, this);
        var unused = loaded.getFields();
        return loaded;
      } catch (ClassNotFoundException | LinkageError e) {
        throw new IllegalStateException(internalName + " does not load: " + e, e);
      }
    }

    CompiledMain main() {
      try {
        return link(Library.MAIN).asSubclass(CompiledMain.class).getConstructor().newInstance();
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("the program does not start: " + e, e);
      }
    }
  }
}
