package gtlc.lab.bench;

import gtlc.lab.results.Figures;
import gtlc.lab.results.Measurement;
import gtlc.lab.results.Settings;
import gtlc.lab.results.Subject;

/** Tells the user how much work a program is, before it is done. */
final class Forecast {
  private Forecast() {}

  static String extent(Measurement measurement, Settings settings) {
    Measurement.Program program = measurement.program();
    long count =
        measurement.subjects().stream()
            .filter(subject -> subject.kind() != Subject.Kind.EXECUTABLE)
            .map(Subject::configurationName)
            .filter(name -> !name.isEmpty())
            .distinct()
            .count();
    String part =
        String.valueOf(count).equals(program.configurations())
            ? Figures.count(count, "configuration") + ", the whole lattice"
            : Figures.count(count) + " of " + program.latticeSize() + " configurations";
    int strategies = settings.design().strategies().size();
    return (program.name() + ": " + part)
        + (strategies > 1 ? ", under " + strategies + " strategies" : "")
        + (", in " + Figures.count(Schedule.remaining(measurement, settings), "run"))
        + (program.sampled() && settings.samples() == Settings.ALL_SAMPLES
            ? ". `all` stops there: a number after --samples takes more"
            : "");
  }

  static String time(Measurement measurement, Settings settings, double warmUpSeconds) {
    double seconds = Schedule.remaining(measurement, settings) * warmUpSeconds;
    return (measurement.program().name() + ": about " + Figures.duration(seconds))
        + (", if each run takes the baseline's " + Figures.decimal(warmUpSeconds, 2) + " s");
  }
}
