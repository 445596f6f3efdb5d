package gtlc.lab.difftest;

/** A listener that says nothing. */
final class Quiet implements Campaign.Listener {
  @Override
  public void tested() {}

  @Override
  public void found(Finding finding) {}
}
